package org.kneepoint.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Gives each product its launcher, manual, examples, SDK and licences. A build for every desktop also gets an archive
 * of each. The arguments are the repository's root and the version.
 */
public final class Finish {
    private Finish() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path root = Path.of(args[0]);
        String version = args[1].replace("-SNAPSHOT", "");
        Path own = root.resolve("releng/packaging");
        Path common = Folders.fresh(own.resolve("target/common"));
        List<Product> products = Product.allIn(root.resolve("releng/product/target/products"));
        Folders.copy(root.resolve("LICENSE.md"), common.resolve("LICENSE.md"));
        Folders.copy(root.resolve("examples"), common.resolve("examples"));
        new Manual(root).write(common.resolve("manual"));
        new Sdk(root, args[1]).write(common.resolve("sdk"));
        Icons icons = new Icons(root.resolve("bundles/org.kneepoint.ui/icons/kneepoint-64.svg"));
        Libraries libraries = new Libraries(own.resolve("libraries.txt"));
        for (Product product : products) {
            Path home = product.home();
            // Only p2 reads these, and they hold paths of the machine that built them.
            Folders.delete(home.resolve("p2"));
            Folders.delete(home.resolve("artifacts.xml"));
            Folders.copy(common, home);
            libraries.writeLicences(product, own.resolve("licenses"));
            for (Path jar : libraries.ofCommands(product)) {
                LauncherJar.unsign(jar);
            }
            LauncherJar.write(home.resolve("kneepoint.jar"), libraries.ofCommands(product));
            String launcher = product.isWindows() ? "kneepoint.cmd" : "kneepoint";
            Folders.copy(own.resolve("launchers").resolve(launcher), home.resolve(launcher));
            home.resolve(launcher).toFile().setExecutable(true, false);
            Files.write(
                    home.resolve(
                            product.isWindows()
                                    ? "kneepoint.ico"
                                    : product.isMac() ? "kneepoint.icns" : "kneepoint.png"),
                    product.isWindows() ? icons.ico() : product.isMac() ? icons.icns() : icons.png(256));
        }
        if (products.size() > 1) {
            Archives archives =
                    new Archives(Folders.fresh(own.resolve("target/packages")), own.resolve("launchers"), version);
            for (Product product : products) {
                if (product.isWindows()) {
                    new WindowsLaunchers(own.resolve("launchers/launch4j.xml"), own.resolve("target/launch4j"), version)
                            .write(product.home());
                }
                archives.write(product);
            }
            archives.writeRepository(root.resolve("releng/product/target/repository"));
        }
    }
}
