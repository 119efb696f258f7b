package org.kneepoint.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The pages in {@code docs} as HTML, in the order in which its index links them. A dead link fails the build. */
record Manual(Path root) {
    private static final String INDEX = "README";
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Pattern PAGE_LINK = Pattern.compile("\\[([^]]+)]\\(([\\w-]+)\\.md\\)");
    private static final Pattern LOCAL_LINK = Pattern.compile("(?:href|src)=\"([^\":#]+)(?:#([^\"]+))?\"");
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <title>%s - Kneepoint</title><link rel="stylesheet" href="manual.css"></head>
            <body><nav>%s</nav><main>
            %s</main></body></html>
            """;

    void write(Path folder) throws IOException {
        Path docs = root.resolve("docs");
        Map<String, String> titles = new LinkedHashMap<>(Map.of(INDEX, "Manual"));
        PAGE_LINK
                .matcher(Files.readString(docs.resolve(INDEX + ".md")))
                .results()
                .forEach(link -> titles.putIfAbsent(link.group(2), link.group(1)));
        Folders.copy(docs.resolve("images"), folder.resolve("images"));
        Folders.copy(root.resolve("releng/packaging/manual.css"), folder.resolve("manual.css"));
        for (Map.Entry<String, String> page : titles.entrySet()) {
            String menu = titles.entrySet().stream()
                    .map(other -> "<a href=\"%s\"%s>%s</a>"
                            .formatted(
                                    fileOf(other.getKey()),
                                    other.equals(page) ? " aria-current=\"page\"" : "",
                                    other.getValue()))
                    .collect(Collectors.joining());
            String body = HtmlRenderer.builder()
                    .extensions(EXTENSIONS)
                    .build()
                    .render(Parser.builder()
                            .extensions(EXTENSIONS)
                            .build()
                            .parse(Files.readString(docs.resolve(page.getKey() + ".md"))));
            body = Pattern.compile("href=\"([\\w-]+)\\.md")
                    .matcher(body)
                    .replaceAll(link -> "href=\"" + fileOf(link.group(1)));
            Files.writeString(folder.resolve(fileOf(page.getKey())), PAGE.formatted(page.getValue(), menu, body));
        }
        for (String page : titles.keySet()) {
            checkLinks(folder.resolve(fileOf(page)));
        }
    }

    private static String fileOf(String page) {
        return (page.equals(INDEX) ? "index" : page) + ".html";
    }

    private static void checkLinks(Path page) throws IOException {
        for (Matcher link = LOCAL_LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = page.resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || link.group(2) != null && !Files.readString(target).contains("id=\"" + link.group(2) + "\"")) {
                throw new IllegalStateException(page.getFileName() + " has a dead link: " + link.group());
            }
        }
    }
}
