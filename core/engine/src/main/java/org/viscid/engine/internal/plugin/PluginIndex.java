package org.viscid.engine.internal.plugin;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viscid.engine.Kind;

/**
 * What a list of jars offered when it was last loaded, so that the next start need open only the jars that it uses. The
 * index is a text file in the user's cache. It holds as long as no jar is added, removed or changed.
 *
 * @param jars by Plugin-Id
 */
record PluginIndex(Map<String, Path> jars, List<Offer> offers) {
    /** A component, as far as it is known without loading its class. */
    record Offer(Kind kind, String id, boolean isDefault, String plugin, String className) {}

    /** The index of these jars, if there is one and it still holds. */
    static Optional<PluginIndex> read(List<Path> found, String hostVersion) {
        try {
            String text = Files.readString(file(found));
            String stamp = stamp(found, hostVersion);
            if (!text.startsWith(stamp)) {
                return Optional.empty();
            }
            PluginIndex index = new PluginIndex(new LinkedHashMap<>(), new ArrayList<>());
            String[] lines = text.substring(stamp.length()).split("\n", -1);
            for (int i = 0; !lines[i].equals("end"); i++) {
                String[] cells = lines[i].split("\t", -1);
                if (cells.length == 2) {
                    index.jars.put(cells[0], found.get(Integer.parseInt(cells[1])));
                } else {
                    index.offers.add(new Offer(
                            Kind.valueOf(cells[0]), cells[1], Boolean.parseBoolean(cells[2]), cells[3], cells[4]));
                }
            }
            return Optional.of(index);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** Without an index the next start is only slower, so a failure is not reported. */
    void write(List<Path> found, String hostVersion) {
        try {
            StringBuilder text = new StringBuilder(stamp(found, hostVersion));
            jars.forEach((id, jar) -> text.append(id + "\t" + found.indexOf(jar) + "\n"));
            offers.forEach(offer -> text.append(offer.kind + "\t" + offer.id + "\t" + offer.isDefault + "\t"
                    + offer.plugin + "\t" + offer.className + "\n"));
            UserCache.replace(file(found), text.append("end").toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException unwritable) {
            forget(found);
        }
    }

    static void forget(List<Path> found) {
        file(found).toFile().delete();
    }

    private static Path file(List<Path> found) {
        return UserCache.folder().resolve("index").resolve(Integer.toHexString(found.hashCode()));
    }

    private static String stamp(List<Path> found, String hostVersion) throws IOException {
        StringBuilder stamp = new StringBuilder(hostVersion + " " + System.getProperty("java.version") + "\n");
        for (Path jar : found) {
            BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
            stamp.append(jar + " " + file.size() + " " + file.lastModifiedTime().toMillis() + " " + file.fileKey());
            stamp.append('\n');
        }
        return stamp.append('\n').toString();
    }
}
