package org.stanton.model.internal;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.stanton.model.InputException;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Turns the bytes of a case file into XML, however an editor saved them, and fetches nothing. */
public final class XmlText {
  private static final String DEEPEST_NESTING = "100";
  private static final Pattern DECLARED =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private XmlText() {}

  /** The document in these bytes. */
  public static Document parse(byte[] content) {
    String decoded = decode(content).replace("\uFEFF", "");
    // Old DOS tools end a file with Ctrl-Z, and XML allows nothing ahead of its declaration.
    String text = decoded.replace("\u001a", "").strip();
    if (text.isEmpty()) {
      throw new InputException("The file is empty. 'stanton new' writes a case file.");
    }
    if (!text.startsWith("<")) {
      throw new InputException("This is not a case file. 'stanton new' writes one.");
    }
    try {
      return builder().parse(new InputSource(new StringReader(text)));
    } catch (SAXParseException fault) {
      if (text.contains("<!DOCTYPE")) {
        throw new InputException(
            "A case file may have no DOCTYPE and no entities. Remove the <!DOCTYPE …> part.");
      }
      long skipped =
          decoded.substring(0, decoded.indexOf('<')).chars().filter(c -> c == '\n').count();
      throw new InputException(
          "Line %s is damaged or the file is cut short: %s Mend it in a text editor."
              .formatted(fault.getLineNumber() + skipped, fault.getMessage()));
    } catch (SAXException | IOException | ParserConfigurationException fault) {
      throw new InputException("The file cannot be read as XML: " + fault.getMessage());
    }
  }

  private static DocumentBuilder builder() throws ParserConfigurationException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
    factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST_NESTING);
    DocumentBuilder builder = factory.newDocumentBuilder();
    // Without a handler the parser prints its errors itself.
    builder.setErrorHandler(new DefaultHandler());
    return builder;
  }

  /** The bytes decide before the declaration does, because Notepad leaves that as it was. */
  private static String decode(byte[] content) {
    Charset marked = markedEncoding(content);
    return decode(content, marked)
        .or(() -> declaredEncoding(content).flatMap(declared -> decode(content, declared)))
        .orElseThrow(
            () ->
                new InputException(
                    "The file is not in "
                        + marked
                        + " encoding; it may be in a Windows code page. Save it as UTF-8, or name its"
                        + " encoding in the first line, as in encoding=\"windows-1252\"."));
  }

  /** Empty if any byte has no meaning in the encoding: saving would lose it. */
  private static Optional<String> decode(byte[] content, Charset encoding) {
    try {
      return Optional.of(encoding.newDecoder().decode(ByteBuffer.wrap(content)).toString());
    } catch (CharacterCodingException otherEncoding) {
      return Optional.empty();
    }
  }

  private static Optional<Charset> declaredEncoding(byte[] content) {
    Matcher declared = DECLARED.matcher(new String(content, StandardCharsets.ISO_8859_1));
    return declared.find() && Charset.isSupported(declared.group(1))
        ? Optional.of(Charset.forName(declared.group(1)))
            .filter(found -> !found.name().startsWith("UTF"))
        : Optional.empty();
  }

  private static Charset markedEncoding(byte[] content) {
    if (content.length < 4) {
      return StandardCharsets.UTF_8;
    }
    boolean littleEndian =
        content[1] == 0 || content[0] == (byte) 0xFF && content[1] == (byte) 0xFE;
    if (content[0] == 0 && content[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (littleEndian) {
      return content[2] == 0 && content[3] == 0
          ? Charset.forName("UTF-32LE")
          : StandardCharsets.UTF_16LE;
    }
    return content[0] == 0 || content[0] == (byte) 0xFE && content[1] == (byte) 0xFF
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }
}
