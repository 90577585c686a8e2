package dev.wizardkit.examples.drafts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DraftsCommandTest {
  @TempDir Path temp;

  private String drafts(int status, String command, String store, String... options) {
    List<String> arguments =
        new ArrayList<>(
            List.of(command, "--store", store.startsWith("jdbc:") ? store : file(store)));
    arguments.addAll(List.of(options));
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int actual =
        new CommandLine(new DraftsCommand())
            .setOut(writer)
            .setErr(writer)
            .execute(arguments.toArray(String[]::new));
    assertThat(actual).as(output.toString()).isEqualTo(status);
    return output.toString();
  }

  private String file(String name) {
    return temp.resolve(name).toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"signup", "claim", "checkout", "approval", "household", "benefit"})
  void everyExampleIsSeededSoundlyAndMovesToADatabase(String wizard) {
    String only = "--wizard=" + wizard;
    assertThat(drafts(0, "seed", "a", only, "--count=100")).contains("100 added");
    assertThat(drafts(0, "seed", "a", only)).contains("0 added, 100 skipped");
    String stats = drafts(0, "stats", "a", only);
    assertThat(stats.lines().skip(2).filter(row -> row.endsWith("-"))).hasSizeGreaterThan(2);

    String database = "jdbc:h2:" + file("database");
    drafts(0, "export", "a", file("all.jsonl"));
    assertThat(drafts(0, "import", database, file("all.jsonl")).contains("--key-file"))
        .as("whether it says that a key is needed")
        .isEqualTo(List.of("claim", "checkout").contains(wizard));
    assertThat(drafts(0, "audit", database, only, "--key-file", file("a.key")))
        .contains("100 drafts, 0 outdated, 0 errors, 0 warnings");
    assertThat(drafts(0, "stats", database, only)).isEqualTo(stats);
  }

  @Test
  void seededDraftsStopWhereTheyAreToldTo() {
    String signup = "--wizard=signup";
    assertThat(drafts(2, "seed", "a", "--stops=plan=1")).contains("add --wizard");
    assertThat(drafts(2, "seed", "a", signup, "--stops=evenly")).contains("random, even, or");
    assertThat(drafts(2, "seed", "a", signup, "--stops=plna=1")).contains("plna", "account, plan");
    assertThat(drafts(2, "seed", "a", signup, "--stops=plan=-1")).contains("0 or more");
    assertThat(drafts(2, "seed", "a", signup, "--stops=plan=0")).contains("above 0");
    assertThat(drafts(2, "seed", "a", signup, "--stops=plan=1,plan=2")).contains("twice");
    drafts(0, "seed", "a", signup, "--count=8", "--stops=account = 0.5, plan=1.5");
    assertThat(drafts(0, "stats", "a", signup)).containsPattern("account +8 +2 .*\\Rplan +6 +6 ");
    assertThat(drafts(0, "seed", "b", "--count=8", "--stops=Even")).contains("8 added");
  }

  @Test
  void damageIsFoundShownRepairedAndPutBack() throws IOException {
    drafts(0, "seed", "a", "--wizard=signup", "--count=3");
    Path draft = temp.resolve("a/default/signup/seed-000002.json");
    String damaged = Files.readString(draft).replace("\"ACTIVE\"", "\"active\"");
    Files.writeString(draft, damaged);

    JsonNode audit = JsonMapper.shared().readTree(drafts(1, "audit", "a", "--json"));
    assertThat(audit.at("/findings/0/draft").asString()).isEqualTo("seed-000002");
    assertThat(audit.at("/totals/0/errors").asInt()).isOne();
    assertThat(drafts(0, "repair", "a"))
        .contains("signup/seed-000002 /status: \"active\" becomes \"ACTIVE\"", "--apply");
    assertThat(draft).hasContent(damaged);

    drafts(0, "repair", "a", "--apply", "--originals", file("originals.jsonl"));
    drafts(0, "audit", "a");
    drafts(0, "import", "a", "--replace", file("originals.jsonl"));
    drafts(1, "audit", "a");
  }

  @Test
  void anImportOfTheWrongFileStopsEarly() throws IOException {
    Path table = Files.writeString(temp.resolve("people.csv"), "Ada,36\n".repeat(1000));
    assertThat(drafts(1, "import", "a", table.toString()))
        .contains("line 11: no line so far is from an export")
        .doesNotContain("line 12");
  }

  @Test
  void aPurgeNeedsAYes() {
    drafts(0, "seed", "a", "--wizard=signup", "--count=3");
    InputStream keyboard = System.in;
    try {
      System.setIn(InputStream.nullInputStream());
      assertThat(drafts(1, "purge", "a", "--wizard=signup", "--all"))
          .contains("Delete 3 drafts of signup", "Nothing was deleted");
      System.setIn(new ByteArrayInputStream(" Yes\r\n".getBytes(UTF_8)));
      assertThat(drafts(0, "purge", "a", "--owner=seed-user-1")).contains("1 deleted");
    } finally {
      System.setIn(keyboard);
    }
    assertThat(drafts(0, "purge", "a", "--yes")).contains("0 deleted");
    assertThat(drafts(0, "purge", "a", "--wizard=signup", "--all", "--yes")).contains("2 deleted");
  }

  @Test
  void mistakesAreNamedAndLeaveNothingBehind() throws IOException {
    assertThat(drafts(2, "audit", "typo")).contains("There is no directory");
    assertThat(drafts(2, "seed", "a", "--wizard=signin"))
        .contains("signup, checkout, approval, claim, household, benefit");
    assertThat(drafts(2, "import", "a", file("none.jsonl"))).contains("no such file");
    assertThat(drafts(2, "purge", "a", "--all")).contains("--all needs --wizard");
    Files.createDirectory(temp.resolve("empty"));
    drafts(0, "audit", "empty");
    assertThat(temp.toFile().list()).containsExactly("empty");

    Path taken = Files.writeString(temp.resolve("taken"), "mine");
    assertThat(drafts(2, "export", "empty", taken.toString())).contains("exists already");
    assertThat(taken).hasContent("mine");
  }
}
