package org.viscid.app.result;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.viscid.app.console.Literal;

/** Maps, lists and arrays as JSON. It has no NaN or infinity; they become null. */
public final class Json {
    private Json() {}

    public static String indented(Object value) {
        return text(value, FormattingStyle.PRETTY, false) + "\n";
    }

    public static String compact(Object value) {
        return text(value, FormattingStyle.COMPACT, false);
    }

    /** With no character that could end a script element. */
    public static String inScript(Object value) {
        return text(value, FormattingStyle.COMPACT, true);
    }

    private static String text(Object value, FormattingStyle style, boolean htmlSafe) {
        StringWriter text = new StringWriter();
        try (JsonWriter json = new JsonWriter(text)) {
            json.setFormattingStyle(style);
            json.setHtmlSafe(htmlSafe);
            emit(value, json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void emit(Object value, JsonWriter json) throws IOException {
        if (value instanceof Map<?, ?> table) {
            json.beginObject();
            for (Map.Entry<?, ?> entry : table.entrySet()) {
                emit(entry.getValue(), json.name(entry.getKey().toString()));
            }
            json.endObject();
        } else if (value instanceof List<?> list) {
            json.beginArray();
            for (Object element : list) {
                emit(element, json);
            }
            json.endArray();
        } else if (value instanceof double[] numbers) {
            json.beginArray();
            for (double number : numbers) {
                emit(number, json);
            }
            json.endArray();
        } else if (value instanceof Number number) {
            json.value(Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof Boolean flag) {
            json.value(flag);
        } else {
            json.value(value instanceof String text ? text : Literal.of(value));
        }
    }
}
