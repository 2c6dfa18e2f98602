package org.viscid.engine.internal.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads the text files that users write. */
public final class TextFile {
    private TextFile() {}

    /** The text of a file in UTF-8, or in UTF-16 with a byte-order mark. */
    public static String read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        boolean utf16 = bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
        Charset charset = utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** What went wrong, in words: several of Java's exceptions give only the path. */
    public static String cause(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "no such file";
        } else if (error instanceof AccessDeniedException) {
            return "permission denied";
        } else if (error instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        } else if (error instanceof CharacterCodingException) {
            return "it is not UTF-8 text; save it as UTF-8";
        }
        return String.valueOf(error.getMessage());
    }
}
