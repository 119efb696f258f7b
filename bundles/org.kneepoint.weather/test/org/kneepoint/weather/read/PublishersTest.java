package org.kneepoint.weather.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kneepoint.testing.Checks.assertSays;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherReader;

/** Each layout holds the same day, on which only the hour from 10:00 to 11:00 UTC has light: 600 W/m², in air of 15 °C. */
class PublishersTest {
    private static final LocalDateTime LIT = LocalDateTime.of(2023, 6, 21, 10, 0);
    private static final Pattern FIELD = Pattern.compile("<([^>]*)>|\\{([^}]*)}");

    /** In a row, a time's pattern stands in angle brackets, and a value that is 0 in the dark in braces. */
    private static Weather read(String header, String row, int minutesAhead) {
        String text = header.replace('~', '\n') + "\n"
                + IntStream.range(-8, 10)
                        .mapToObj(hour -> FIELD.matcher(row)
                                .replaceAll(field -> field.group(1) == null
                                        ? hour == 0 ? field.group(2) : "0"
                                        : LIT.plusHours(hour)
                                                .plusMinutes(minutesAhead)
                                                .format(DateTimeFormatter.ofPattern(field.group(1), Locale.US))))
                        .collect(Collectors.joining("\n"));
        return Catalog.onClassPath().all(WeatherReader.class).stream()
                .max(Comparator.comparing(reader -> reader.recognise(text)))
                .orElseThrow()
                .read("w.csv", text);
    }

    private static int litStep(Weather weather) {
        return IntStream.range(0, weather.size())
                .filter(step -> weather.irradiance(step) > 0)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
  NASA POWER    | 0    | -BEGIN HEADER-~NASA/POWER Hourly~Dates (month/day/year): 06/21/2023 through 06/21/2023 in UTC~Location: Latitude 47.4 Longitude -8.5~ALLSKY_SFC_SW_DWN     CERES All Sky Surface Shortwave Downward Irradiance (Wh/m^2)~-END HEADER-~YEAR,MO,DY,HR,CLRSKY_SFC_SW_DWN,ALLSKY_SFC_SW_DWN,T2M | <yyyy,M,d,H>,{900},{600},15
  NASA's LST    | -60  | -BEGIN HEADER-~NASA/POWER Hourly~Dates (month/day/year): 06/21/2023 through 06/21/2023 in LST~Location: Latitude 47.4 Longitude -8.5~-END HEADER-~YEAR,MO,DY,HR,ALLSKY_SFC_SW_DWN,T2M | <yyyy,M,d,H>,{600},15
  Open-Meteo    | 180  | latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation~47.4,-8.5,3,7200,Europe/Paris,CEST~~time,temperature_2m (°F),shortwave_radiation (W/m²) | <yyyy-MM-dd'T'HH:mm>,59,{600}
  Solargis      | -90  | `#Solargis~#Latitude: 47.4~#Longitude: -8.5~#Time - Time of measurement, time reference UTC-2, time step 60 min~#Data:~Date;Time;GHI;flagR;TEMP` | <dd.MM.yyyy;HH:mm>;{600};1;15
  Solcast       | 60   | air_temp,clearsky_ghi,ghi,period_end,period | 15,{900},{600},<yyyy-MM-dd'T'HH:mm:ss>+00:00,PT60M
  With its GTI  | 60   | air_temp,ghi,gti,period_end,period | 15,{600},{700},<yyyy-MM-dd'T'HH:mm:ss>Z,PT60M
  Older Solcast | 60   | PeriodEnd,Period,AirTemp,Ghi | <yyyy-MM-dd'T'HH:mm:ss>Z,PT60M,15,{600}
  SolarAnywhere | 0    | 0,Coast,NA,-1,47.4,-8.5,3,Data Version: 3.6 / Copyright Clean Power Research~ObservationTime(LST),Global Horizontal Irradiance (GHI) W/m2,AmbientTemperature (deg C) | <MM/dd/yyyy HH:mm>,{600},15
  ERA5          | 60   | valid_time,t2m,ssrd,latitude,longitude | <yyyy-MM-dd HH:mm:ss>,288.15,{2160000},47.4,351.5
  KNMI          | 60   | `# STN,YYYYMMDD,HH,T,Q` | 260,<yyyyMMdd,H>,150,{216}
  DWD           | 60   | STATIONS_ID;MESS_DATUM;QN_592;FG_LBERG;TT_TU;eor | 44;<yyyyMMddHH:mm>;1;{216};15;eor
  HOBO          | -240 | "Plot Title: Roof"~"#","Date Time, GMT-05:00","Temp, °F (LGR S/N: 1)","Solar Radiation, W/m² (LGR S/N: 1)" | <H>,<MM/dd/yy hh:mm:ss a>,59,{600}
  """)
    void theZoneThePlaceAndTheStampsAreThePublishers(String publisher, int minutesAhead, String header, String row) {
        Weather weather = read(header, row, minutesAhead);
        int lit = litStep(weather);

        assertEquals(LIT, weather.firstDay().orElseThrow().atStartOfDay().plusSeconds((long)
                (weather.start(lit) - 3600 * weather.station().utcOffset().orElseThrow())));
        assertEquals(3600, weather.duration(lit));
        assertEquals(600, weather.irradiance(lit), 1e-6);
        assertEquals(15, weather.airTemperature(lit), 1e-6);
        assertEquals(
                header.contains("8.5") || row.contains("351.5")
                        ? Optional.of(new Location(47.4, -8.5))
                        : Optional.empty(),
                weather.station().location());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
  Campbell  | 60 | "TOA5","Mast","CR310"~"TIMESTAMP","RECORD","PTemp_C_Avg","AirTC_Max","AirTC_Avg","SlrkW_Avg","SlrMJ_Tot"~"TS","RN","Deg C","Deg C","Deg C","kW/m^2","MJ/m^2"~"","","Avg","Max","Avg","Avg","Tot" | "<yyyy-MM-dd HH:mm:ss>",<H>,31,17,15,{0.6},{2.16}
  Davis     | 60 | Date & Time,Inside Temp - °F,Temp - °F,High Temp - °F,Solar Rad - W/m^2,High Solar Rad - W/m^2,Solar Energy - Ly | <M/d/yy h:mm a>,70,59,61,{600},{800},{51.6}
  Meteonorm | 60 | y,m,dm,h,G_Gh,Ta | <yyyy,M,d,H>,{600},15
  Ecowitt   | 0  | Time,Indoor Temperature(°C),Outdoor Temperature(°C),Dew Point(°C),Solar Rad(w/m2),UVI | <yyyy/M/d H:mm>,22,15,9,{600},{5}
  Spanish   | 0  | Fecha;Hora;Temperatura (°C);Velocidad (m/s);Radiación (W/m²) | <dd/MM/yyyy;HH:mm>;15;2;{600}
  Brazilian | 0  | Data;Hora UTC;RADIACAO GLOBAL (Kj/m²);TEMPERATURA DO AR (°C) | <yyyy/MM/dd;HHmm> UTC;{2160};15
  Finnish   | 0  | ,Lämpötila (°C),Säteily (W/m2) | <yyyy-MM-dd HH:mm>,15,{600}
  CamelCase | 0  | recordedAt,stationId,sensorTempC,airTempC,ghiMax,ghiAvg | <yyyy-MM-dd HH:mm>,1234,33,15,{800},{600}
  """)
    void aStationsColumnsAreChosenAmongTheirNeighbours(String station, int minutesAhead, String header, String row) {
        Weather weather = read(header, row, minutesAhead);
        int lit = litStep(weather);

        assertEquals(10 * 3600, weather.start(lit));
        assertEquals(600, weather.irradiance(lit), 1e-6);
        assertEquals(15, weather.airTemperature(lit), 1e-6);
    }

    @Test
    void openMeteosDirectRadiationIsThatOnFlatGround() {
        Weather weather =
                read("time,direct_radiation (W/m²),shortwave_radiation (W/m²)", "<yyyy-MM-dd'T'HH:mm>,{450},{600}", 60);

        assertEquals(150, weather.get(Weather.Column.DIFFUSE_HORIZONTAL, litStep(weather)));
        assertFalse(weather.has(Weather.Column.DIRECT_NORMAL));
    }

    @ParameterizedTest
    @CsvSource({"Long (deg W):, 105.2", "Long (deg W):, -105.2", "Longitude (deg E), -105.2", "Longitude:, 105.2 W"})
    void westIsWestHoweverItIsWritten(String name, String value) {
        Weather weather = read("Lat (deg N):,39.7~" + name + "," + value + "~time,ghi", "<yyyy-MM-dd HH:mm>,{600}", 0);

        assertEquals(Optional.of(new Location(39.7, -105.2)), weather.station().location());
    }

    @ParameterizedTest
    @CsvSource({"0, true", "30, false"})
    void aPvgisSeriesIsHorizontalOnlyAtNoSlope(int slope, boolean horizontal) {
        Weather weather = read(
                "Latitude (decimal degrees): 47.4~Longitude (decimal degrees): 8.5~Slope: " + slope
                        + " deg.~Azimuth: 0 deg.~time,G(i),T2m",
                "<yyyyMMdd:HHmm>,{600},15",
                10);

        assertEquals(horizontal, weather.station().horizontal());
        assertEquals(horizontal, weather.has(Weather.Column.DIRECT_NORMAL));
    }

    @Test
    void aWindJustBelowZeroCostsThatReadingOnly() {
        Weather weather = read("time,ghi,wind speed (m/s)", "<yyyy-MM-dd HH:mm>,{600},{-0.05}", 0);

        assertEquals(0, weather.get(Weather.Column.WIND_SPEED, litStep(weather)));
        assertEquals(600, weather.irradiance(litStep(weather)));
        assertSays(weather.notes().toString(), "line 10", "wind");
    }
}
