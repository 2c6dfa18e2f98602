package org.viscid.app.report.latex;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.viscid.api.Citation;

/** The sources of a report, for BibTeX. */
final class Bibliography {
    /** At the end of a source or in parentheses, where no page number stands. */
    private static final Pattern YEAR = Pattern.compile(" \\(((?:1[89]|20)\\d\\d)\\)|,? ((?:1[89]|20)\\d\\d)$");

    private Bibliography() {}

    static String ofViscid(String version) {
        return "@misc{viscid" + field("title", "{", "Viscid: numerical schemes for Burgers-type equations", "}")
                + field("key", "", "Viscid", "") + field("howpublished", "", "Software, version " + version, "")
                + "\n}\n\n";
    }

    static String of(List<Citation> citations) {
        StringBuilder entries = new StringBuilder();
        Set<String> keys = new HashSet<>();
        for (Citation citation : citations) {
            String key = key(citation);
            while (!keys.add(key)) {
                key += "x";
            }
            Matcher year = YEAR.matcher(citation.source());
            entries.append("@misc{" + key + field("author", "", citation.authors(), "")
                    + field("title", "{", citation.title(), "}")
                    + field("year", "", year.find() ? year.group().replaceAll("\\D", "") : "", "")
                    + field("howpublished", "", year.replaceFirst(""), "") + "\n}\n\n");
        }
        return entries.toString();
    }

    private static String field(String name, String open, String text, String close) {
        return text.isEmpty() ? "" : ",\n  " + name + " = {" + open + Tex.of(text) + close + "}";
    }

    /** The first two long words of the citation, which mostly are surnames. */
    private static String key(Citation citation) {
        String letters =
                Normalizer.normalize(citation.toString(), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        return Pattern.compile("[A-Za-z]{4,}")
                .matcher(letters)
                .results()
                .limit(2)
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("-", "viscid:", ""));
    }
}
