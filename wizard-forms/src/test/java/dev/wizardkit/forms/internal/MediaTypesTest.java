package dev.wizardkit.forms.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediaTypesTest {
  private static final Map<String, String> HEADS =
      Map.of(
          "heic", "\0\0\0\030ftypheic\0\0\0\0",
          "png", "\211PNG\r\n\032\n",
          "pdf", "%PDF-1.7\n",
          "zip", "PK\003\004\024\0",
          "ole", "\320\317\021\340\241\261",
          "exe", "MZ\220\0\003\0",
          "text", "MZ,Mozambique\r\n",
          "utf16", "\377\376a\0,\0b\0");

  @ParameterizedTest
  @CsvSource(
      nullValues = "refused",
      textBlock =
          """
    image/*, '', IMG_0001.HEIC, heic, image/heic
    image/*, application/octet-stream, IMG_0001.HEIC, heic, image/heic
    image/heif, '', IMG_0001.HEIC, heic, image/heic
    */*, '', IMG_0001.HEIC, heic, image/heic
    image/*, '', photo.heic, exe, refused
    image/*, '', photo.heic, text, refused
    image/*, '', page.html, png, refused
    image/png, image/jpeg, photo.jpg, png, image/png
    image/jpeg, image/pjpeg, photo, text, image/pjpeg
    image/*, IMAGE/PNG; x=y, anything.exe, exe, image/png
    text/csv, application/vnd.ms-excel, list.csv, text, text/csv
    text/csv, text/plain, list.csv, utf16, text/csv
    text/csv, application/vnd.ms-excel, list.xls, ole, refused
    text/csv, application/vnd.ms-excel, list.csv, ole, refused
    application/pdf, application/download, scan, pdf, application/pdf
    application/pdf, '', scan.exe, pdf, refused
    application/zip, application/x-zip-compressed, all.zip, zip, application/x-zip-compressed
    application/zip, '', letter.docx, zip, refused
    application/vnd.oasis.opendocument.text, application/zip, a.odt, zip, application/vnd.oasis.opendocument.text
    application/octet-stream, application/octet-stream, scan.pdf, pdf, application/octet-stream
    """)
  void aFileIsJudgedByItsStatedTypeNameAndFirstBytes(
      String allowed, String stated, String name, String head, String judged) {
    byte[] bytes = HEADS.get(head).getBytes(ISO_8859_1);
    assertThat(MediaTypes.judge(List.of(allowed), stated, name, bytes).orElse(null))
        .isEqualTo(judged);
  }
}
