package dev.wizardkit.forms.drafts.internal.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/**
 * A document's ways in other than its owner's name. Changing them, or the owner, takes a revision
 * and changes no answer, so a page that was shown before stays good.
 *
 * @param attempts newest first
 * @param sameFrom the first of a series of revisions that hold the same run; 0 if there is none
 * @param sameTo the last of them, which tells whether a tool has saved the document since
 */
public record StoredAccess(
    List<StoredToken> resumeTokens,
    @Nullable StoredToken returnToken,
    List<StoredAttempt> attempts,
    long sameFrom,
    long sameTo) {
  public static final StoredAccess NONE = new StoredAccess(List.of(), null, List.of(), 0, 0);

  public StoredAccess withResumeTokens(List<StoredToken> tokens) {
    return new StoredAccess(List.copyOf(tokens), returnToken, attempts, sameFrom, sameTo);
  }

  public StoredAccess withReturnToken(@Nullable StoredToken token) {
    return new StoredAccess(resumeTokens, token, attempts, sameFrom, sameTo);
  }

  public StoredAccess withAttempts(List<StoredAttempt> unsettled) {
    return new StoredAccess(resumeTokens, returnToken, List.copyOf(unsettled), sameFrom, sameTo);
  }

  public StoredAccess withoutTokens() {
    return new StoredAccess(List.of(), null, attempts, sameFrom, sameTo);
  }

  /** For the save after this revision, if that leaves the run as it is. */
  public StoredAccess unchangedAfter(long revision) {
    return new StoredAccess(
        resumeTokens, returnToken, attempts, oldestLike(revision), revision + 1);
  }

  /** For a save that changes the run. */
  public StoredAccess changed(boolean keepsReturnToken) {
    return new StoredAccess(resumeTokens, keepsReturnToken ? returnToken : null, attempts, 0, 0);
  }

  /** The oldest revision that holds the same run as the stored one. */
  public long oldestLike(long stored) {
    return sameTo == stored ? sameFrom : stored;
  }

  void write(JsonGenerator out) {
    if (equals(NONE)) {
      return;
    }
    out.writeObjectPropertyStart("access");
    if (!resumeTokens.isEmpty()) {
      out.writeArrayPropertyStart("resumeTokens");
      resumeTokens.forEach(token -> token.write(out));
      out.writeEndArray();
    }
    if (returnToken != null) {
      returnToken.write(out.writeName("returnToken"));
    }
    if (!attempts.isEmpty()) {
      out.writeArrayPropertyStart("attempts");
      attempts.forEach(attempt -> attempt.write(out));
      out.writeEndArray();
    }
    if (sameTo > 0) {
      out.writeNumberProperty("sameFrom", sameFrom).writeNumberProperty("sameTo", sameTo);
    }
    out.writeEndObject();
  }

  static StoredAccess read(TokenReader in) {
    List<StoredToken> resumeTokens = List.of();
    StoredToken returnToken = null;
    List<StoredAttempt> attempts = List.of();
    long sameFrom = 0;
    long sameTo = 0;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "resumeTokens" -> resumeTokens = in.list(() -> StoredToken.read(in));
        case "returnToken" -> returnToken = StoredToken.read(in);
        case "attempts" -> attempts = in.list(() -> StoredAttempt.read(in));
        case "sameFrom" -> sameFrom = in.parser.getLongValue();
        case "sameTo" -> sameTo = in.parser.getLongValue();
        default -> in.skip();
      }
    }
    return new StoredAccess(resumeTokens, returnToken, attempts, sameFrom, sameTo);
  }
}
