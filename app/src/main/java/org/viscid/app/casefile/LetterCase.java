package org.viscid.app.casefile;

import java.util.Locale;

/** Keys may be written in any letter case. The names that a user gives, where u and U differ, are left alone. */
final class LetterCase {
    private LetterCase() {}

    /** The usual spelling of a key, or a dotted path, inside the table whose path with a final dot is the prefix. */
    static String fold(String prefix, String key) {
        StringBuilder path = new StringBuilder(prefix);
        for (String part : key.split("\\.", -1)) {
            boolean isName = path.toString()
                    .matches("(sweep\\.|method\\.\\d+\\.)?(parameters|field|field\\.[^.]*\\.boundary)\\.");
            path.append(isName ? part : part.toLowerCase(Locale.ROOT)).append('.');
        }
        return path.substring(prefix.length(), path.length() - 1);
    }
}
