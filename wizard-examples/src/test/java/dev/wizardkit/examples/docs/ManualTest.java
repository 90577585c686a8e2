package dev.wizardkit.examples.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the README and the docs true to the repository. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^ *```java\\n(.*?)^ *```");
  private static final Pattern LIBRARY_TYPE =
      Pattern.compile(".*/wizard-[^/]+/src/main/java/(.+)/(\\w+)\\.java");
  private static final Pattern LOCAL_LINK =
      Pattern.compile("]\\((?!https?:)([^)#\\s]*)(?:#([^)\\s]+))?\\)");

  private static List<Path> files(String suffix) throws IOException {
    try (Stream<Path> all = Files.walk(ROOT)) {
      return all.filter(path -> path.toString().endsWith(suffix))
          .filter(
              path ->
                  !ROOT.relativize(path)
                      .toString()
                      .matches("(.*[/\\\\])?(target|\\.\\w+)[/\\\\].*"))
          .toList();
    }
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  private static boolean containsInOrder(List<String> source, List<String> block) {
    int found = 0;
    for (String line : source) {
      if (found < block.size() && line.equals(block.get(found))) {
        found++;
      }
    }
    return found == block.size();
  }

  @Test
  void everyJavaBlockIsCodeThatTheBuildCompiles() throws IOException {
    List<List<String>> sources = new ArrayList<>();
    for (Path source : files(".java")) {
      sources.add(lines(Files.readString(source)));
    }
    List<String> blocks = new ArrayList<>();
    List<String> strays = new ArrayList<>();
    for (Path page : files(".md")) {
      for (Matcher block = JAVA_BLOCK.matcher(Files.readString(page)); block.find(); ) {
        List<String> code = lines(block.group(1));
        blocks.add(block.group(1));
        if (sources.stream().noneMatch(source -> containsInOrder(source, code))) {
          strays.add(ROOT.relativize(page) + ": " + code.get(0));
        }
      }
    }
    assertThat(blocks).isNotEmpty();
    assertThat(strays).isEmpty();
  }

  /** The page's headings, spelled as GitHub spells them in a link. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  @Test
  void everyLocalLinkLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : files(".md")) {
      for (Matcher link = LOCAL_LINK.matcher(Files.readString(page)); link.find(); ) {
        Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(file) || (anchor != null && !anchors(file).contains(anchor))) {
          broken.add(ROOT.relativize(page) + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void everyTypeThatTheManualNamesHasItsPackageListed() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : files(".md")) {
      manual.append(page.startsWith(ROOT.resolve("docs")) ? Files.readString(page) : "");
    }
    Set<String> words = Set.copyOf(List.of(manual.toString().split("\\W+")));
    String table = Files.readString(ROOT.resolve("docs/packages.md"));
    List<String> unlisted = new ArrayList<>();
    for (Path source : files(".java")) {
      Matcher type = LIBRARY_TYPE.matcher(source.toString().replace('\\', '/'));
      if (type.matches()
          && !type.group(1).matches("dev/wizardkit/(core|examples.*|benchmarks.*|.*internal.*)")
          && words.contains(type.group(2))
          && Files.readString(source).contains("\npublic ")) {
        String row = "`" + type.group(1).replace('/', '.') + "` \\|.*`" + type.group(2) + "`";
        if (!Pattern.compile(row).matcher(table).find()) {
          unlisted.add(type.group(2));
        }
      }
    }
    assertThat(unlisted).isEmpty();
  }

  @Test
  void theReadmesTableListsEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    try (Stream<Path> pages = Files.list(ROOT.resolve("docs"))) {
      assertThat(readme.substring(readme.indexOf("## Manual")))
          .contains(
              pages
                  .filter(Files::isRegularFile)
                  .map(page -> "(docs/" + page.getFileName() + ")")
                  .toList());
    }
  }
}
