package dev.wizardkit.forms.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wizardkit.forms.admin.Report.Count;
import dev.wizardkit.forms.drafts.store.StoredDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DirectoryAuditTest extends AuditContract {

  @Test
  void anAuditADryRunAndStatsChangeNoByte() throws IOException {
    damage(draft(ADA), "/answers/data/plan", "\"free\"");
    damageRecord(draft(ADA));
    plantFile(key("gone"), "left", 5);
    clock.advance(Duration.ofDays(40));
    Map<Path, String> before = everyFile();

    assertThat(audit()).hasSize(3);
    assertThat(admin.dryRun(change -> {}, findings::add).count(Count.CHANGED)).isOne();
    assertThat(admin.stats().unreadable()).isOne();
    assertThat(everyFile()).isEqualTo(before);
  }

  @Test
  void aFileWhoseTimesWereWrittenWithASpaceOrABareOffsetIsSound() throws IOException {
    String id = draft(ADA);
    StoredDraft before = stored(id);
    Path file = directory.resolve("default/form/" + id + ".json");
    Files.writeString(
        file, Files.readString(file).replaceAll("(At\":\"[\\d-]+)T([^Z]+)Z", "$1 $2+0000"));
    assertThat(file).content().contains("+0000");
    assertThat(stored(id)).isEqualTo(before);
  }

  private Map<Path, String> everyFile() throws IOException {
    Map<Path, String> all = new HashMap<>();
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path path : paths.toList()) {
        FileTime time = Files.getLastModifiedTime(path);
        all.put(
            path,
            time + (Files.isDirectory(path) ? "" : Arrays.toString(Files.readAllBytes(path))));
      }
    }
    return all;
  }
}
