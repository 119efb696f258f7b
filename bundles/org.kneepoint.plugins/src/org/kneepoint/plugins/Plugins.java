package org.kneepoint.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;
import org.kneepoint.files.FileErrors;
import org.kneepoint.files.FileStamp;
import org.kneepoint.files.HeldFile;
import org.kneepoint.files.Home;
import org.kneepoint.files.OutputFile;
import org.kneepoint.files.TextFile;
import org.kneepoint.plugins.firmware.Firmware;

/**
 * The product's contributions and those of the plug-ins in one folder. Nothing but a file in that folder is ever
 * loaded, and the folder is first read when a contribution is asked for.
 */
public class Plugins implements Catalog {
    private final Catalog product;
    private final Path folder;
    private final Host host;
    private final Map<FileStamp, Loaded> loaded = new HashMap<>();
    private volatile Optional<List<Plugin>> plugins = Optional.empty();

    public Plugins(Catalog product, Path folder) {
        this(product, folder, Host.PLAIN);
    }

    protected Plugins(Catalog product, Path folder, Host host) {
        this.product = product;
        this.folder = folder;
        this.host = host;
    }

    /** Returns the folder that the workbench and the commands share. It is outside the installation, so an upgrade leaves it. */
    public static Path folderOfUser() {
        return Home.resolve("plugins");
    }

    static String extensionOf(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst("^.*?(\\.[^.]*)?$", "$1")
                .toLowerCase(Locale.ROOT);
    }

    public Path folder() {
        return folder;
    }

    @Override
    public <T extends Contribution> List<T> all(Class<T> contract) {
        return offered(contract, list());
    }

    /** Returns the catalogue of the product and some plug-ins. */
    private Catalog with(List<Plugin> some) {
        return new Catalog() {
            @Override
            public <T extends Contribution> List<T> all(Class<T> contract) {
                return offered(contract, some);
            }
        };
    }

    private <T extends Contribution> List<T> offered(Class<T> contract, List<Plugin> some) {
        List<T> all = new ArrayList<>(product.all(contract));
        for (Plugin plugin : some) {
            plugin.offers().stream()
                    .filter(offer -> offer.contract() == contract)
                    .forEach(offer -> all.add(contract.cast(offer.contribution())));
        }
        all.sort(Comparator.comparing(Contribution::id));
        return all;
    }

    /** Returns every plug-in, in use or not, in the order of their files' names. */
    public List<Plugin> list() {
        return plugins.orElseGet(this::refresh);
    }

    /** Returns those that are not in use, without loading any. */
    public List<Plugin> failedSoFar() {
        return plugins.orElse(List.of()).stream()
                .filter(plugin -> !plugin.isInUse())
                .toList();
    }

    /** Follows the folder, where another process may have installed or removed something, and returns the {@link #list}. */
    public synchronized List<Plugin> refresh() {
        List<FileStamp> files = files();
        List.copyOf(loaded.keySet()).stream()
                .filter(old -> !files.contains(old))
                .forEach(this::unload);
        List<Plugin> found = new ArrayList<>();
        // Of two with one id, the one that was there first stays in use.
        for (FileStamp file :
                files.stream().sorted(Comparator.comparing(FileStamp::modified)).toList()) {
            found.add(unlessDuplicate(
                    Objects.requireNonNull(loaded.computeIfAbsent(file, stamp -> Loaded.from(stamp.file(), host, true)))
                            .plugin(),
                    found));
        }
        found.sort(Comparator.comparing(Plugin::file));
        plugins = Optional.of(List.copyOf(found));
        return List.copyOf(found);
    }

    private void unload(FileStamp file) {
        Optional.ofNullable(loaded.remove(file)).ifPresent(old -> old.release().run());
    }

    private List<FileStamp> files() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Loaded::isPlugin).sorted().map(FileStamp::of).toList();
        } catch (IOException noFolder) {
            return List.of();
        }
    }

    private Plugin unlessDuplicate(Plugin plugin, List<Plugin> others) {
        Set<String> own = new HashSet<>();
        List<Plugin.Offer> accepted = new ArrayList<>();
        for (Plugin.Offer offer : plugin.offers()) {
            Optional<String> owner = product.find(
                            offer.contract(), offer.contribution().id())
                    .map(found -> "Kneepoint itself")
                    .or(() -> others.stream()
                            .filter(other -> other.offers().stream()
                                    .anyMatch(each -> each.describe().equals(offer.describe())))
                            .map(other -> "the plug-in " + other.id())
                            .findFirst())
                    .or(() -> Optional.of("another of its classes").filter(itself -> !own.add(offer.describe())));
            if (owner.isPresent()) {
                return plugin.failed("its " + offer.describe() + " is a duplicate: " + owner.get()
                        + " already has that id. Give it another.");
            }
            Optional<String> clash = Neighbours.clash(
                    offer,
                    with(Stream.concat(others.stream(), Stream.of(plugin.offering(accepted)))
                            .toList()));
            if (clash.isPresent()) {
                return plugin.failed(clash.get());
            }
            accepted.add(offer);
        }
        return others.stream()
                .filter(other ->
                        plugin.isInUse() && other.isInUse() && other.id().equals(plugin.id()))
                .findFirst()
                .map(other -> plugin.failed(
                        "it is a duplicate: " + other.file().getFileName() + " has the same id. Remove one."))
                .orElse(plugin);
    }

    /**
     * Tries a jar or a shared library and copies it into the folder, in place of any plug-in with its id.
     *
     * @throws BadInputException if it does not work, and then nothing has changed
     */
    public synchronized Plugin install(Path file) {
        byte[] bytes = TextFile.bytes(file);
        if (!Loaded.isPlugin(file)) {
            throw new BadInputException(file + ": a plug-in is a .jar, or firmware as a .so, .dll or .dylib.");
        }
        Loaded trial = Loaded.from(file, Host.PLAIN, false);
        List<Plugin> installed = refresh();
        String id = trial.plugin().id();
        Plugin tried = unlessDuplicate(
                trial.plugin(),
                installed.stream().filter(other -> !other.id().equals(id)).toList());
        trial.release().run();
        if (!tried.isInUse()) {
            throw new BadInputException(file + " was not installed: " + tried.problem());
        }
        Path target = placeFor(file, id, installed);
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new BadInputException(
                    folder + " cannot be made. Set KNEEPOINT_HOME to a folder that you can write.", failure);
        }
        // Windows cannot replace a file that is open.
        unload(FileStamp.of(target));
        OutputFile.write(target, out -> out.write(bytes));
        installed.stream()
                .filter(old -> old.id().equals(id) && !old.file().equals(target))
                .forEach(this::delete);
        return refresh().stream()
                .filter(plugin -> plugin.file().equals(target))
                .findFirst()
                .orElseThrow();
    }

    /** Windows and macOS take names that differ only in case for one file, so every system keeps to that. */
    private Path placeFor(Path file, String id, List<Plugin> installed) {
        String name = id + extensionOf(file);
        List<Plugin> alike = installed.stream()
                .filter(other -> other.file().getFileName().toString().equalsIgnoreCase(name))
                .toList();
        Optional<Plugin> own =
                alike.stream().filter(other -> other.id().equals(id)).findFirst();
        if (own.isEmpty() && !alike.isEmpty()) {
            throw new BadInputException(file + " was not installed: as " + name + " it could replace "
                    + alike.get(0).file().getFileName() + ", which holds the plug-in "
                    + alike.get(0).id()
                    + ". Remove that one, or give this one an id that differs in more than case.");
        }
        return own.map(Plugin::file)
                .orElse(folder.resolve(name).toAbsolutePath().normalize());
    }

    /**
     * Removes a plug-in, given its id, its file's name or the id of something that it offers.
     *
     * @throws BadInputException if there is none
     */
    public synchronized Plugin remove(String id) {
        List<Plugin> installed = refresh();
        Plugin plugin = Stream.<Predicate<Plugin>>of(
                        each -> each.file().getFileName().toString().equals(id),
                        each -> each.id().equals(id) && !each.isInUse(),
                        each -> each.id().equals(id),
                        each -> each.offers().stream()
                                .anyMatch(offer -> offer.contribution().id().equals(id)))
                .flatMap(meant -> installed.stream().filter(meant))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no plug-in \"" + id + "\". "
                        + (installed.isEmpty()
                                ? "None is installed."
                                : "The installed ones are: "
                                        + installed.stream().map(Plugin::id).collect(Collectors.joining(", ")) + ".")));
        delete(plugin);
        refresh();
        return plugin;
    }

    private void delete(Plugin plugin) {
        unload(FileStamp.of(plugin.file()));
        try {
            HeldFile.retry(() -> Files.deleteIfExists(plugin.file()));
            HeldFile.retry(() -> Files.deleteIfExists(Firmware.noteOf(plugin.file())));
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    plugin.file() + " was not removed: " + FileErrors.explain(failure, "it is gone"), failure);
        }
    }
}
