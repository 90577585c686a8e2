package dev.wizardkit.forms.drafts.internal.format;

import dev.wizardkit.core.Move;
import dev.wizardkit.core.Visit;
import dev.wizardkit.core.WizardSnapshot;
import dev.wizardkit.core.WizardSnapshot.Mark;
import dev.wizardkit.core.WizardSnapshot.Standing;
import dev.wizardkit.core.WizardStatus;
import dev.wizardkit.forms.drafts.internal.mapping.FormatException;
import dev.wizardkit.forms.drafts.store.DraftKey;
import dev.wizardkit.forms.internal.Bundles;
import dev.wizardkit.forms.internal.KeptAnswers;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one document of the current version in a single pass. */
final class DocumentReader<T> {
  private static final List<WizardStatus> STATUSES = List.of(WizardStatus.values());
  private static final List<Standing> STANDINGS = List.of(Standing.values());
  private static final List<Move.Cause> CAUSES = List.of(Move.Cause.values());

  private final DocumentCodec<T> codec;
  private final DraftKey key;
  private final TokenReader in;

  private @Nullable WizardStatus status;
  private @Nullable String runKey;
  private Locale locale = Locale.ROOT;
  private @Nullable Instant claimedUntil;
  private @Nullable String finishedBy;
  private StoredAccess access = StoredAccess.NONE;
  private @Nullable String reference;
  private boolean prefilled;
  private @Nullable List<String> path;
  private int closedSteps;
  private Map<String, Mark<T>> marks = new LinkedHashMap<>();
  private List<Visit> visits = List.of();
  private int visitsRead;
  private WizardSnapshot.@Nullable Timer timer;
  private @Nullable StoredAnswers<T> answers;
  private Set<String> uploads = Set.of();

  DocumentReader(DocumentCodec<T> codec, DraftKey key, TokenReader in) {
    this.codec = codec;
    this.key = key;
    this.in = in;
  }

  /** Whether it starts as this version writes it. If not, it has to be looked at as a tree. */
  boolean readCurrentHeader() {
    return "format".equals(in.firstMember())
        && in.integer() == Document.FORMAT
        && "wizard".equals(in.nextMember())
        && in.text().equals(codec.definition.id())
        && "version".equals(in.nextMember())
        && in.integer() == codec.definition.version();
  }

  /** Reads the members that follow. */
  EncodedDocument<T> read(String text) {
    for (String name = in.nextMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "status" -> status = in.constant(STATUSES);
        case "runKey" -> runKey = in.text();
        case "locale" -> locale = Bundles.localeOf(in.text());
        case "claimedUntil" -> claimedUntil = in.instant();
        case "finishedBy" -> finishedBy = in.text();
        case "access" -> access = StoredAccess.read(in);
        case "reference" -> reference = in.text();
        case "prefilled" -> prefilled = in.flag();
        case "path" -> path = in.texts();
        case "closedSteps" -> closedSteps = in.integer();
        case "marks" -> marks = in.map(this::mark);
        case "visits" -> visits = in.list(this::visit);
        case "timer" -> timer = timer();
        case "answers" -> answers = codec.readAnswers(in);
        case "sealedAnswers" -> answers = codec.readSealedAnswers(key, in.text());
        case "uploads" -> uploads = Set.copyOf(in.texts());
        default -> in.skip();
      }
    }
    if (in.parser.nextToken() != null) {
      throw new FormatException("it goes on after its end");
    }
    return new EncodedDocument<>(
        new Document<>(
            snapshot(),
            locale,
            claimedUntil,
            finishedBy,
            access,
            answers == null ? KeptAnswers.NONE : answers.kept()),
        text,
        uploads);
  }

  private WizardSnapshot<T> snapshot() {
    boolean over = in.required(status, "status") != WizardStatus.ACTIVE;
    StoredAnswers<T> given =
        answers == null && over
            ? StoredAnswers.blank(codec.definition.emptyData())
            : in.required(answers, "answers");
    List<String> steps = in.required(path, "path");
    steps.forEach(codec::checkStep);
    marks.keySet().forEach(codec::checkStep);
    if (closedSteps < 0 || closedSteps >= steps.size()) {
      throw new FormatException("its path has no open step");
    }
    given.submitted().keySet().forEach(step -> addSeen(step, given));
    given.verified().keySet().forEach(step -> addSeen(step, given));
    if (reference != null) {
      marks.put(
          Document.REFERENCE_MARK,
          new Mark<>(Standing.PASSED, true, reference, Set.of(), null, null));
    }
    return new WizardSnapshot<>(
        codec.definition.id(),
        codec.definition.version(),
        in.required(status, "status"),
        in.required(runKey, "runKey"),
        given.data(),
        given.initialData(),
        prefilled,
        given.rejectedInputs(),
        given.errors(),
        steps,
        closedSteps,
        marks,
        visits,
        timer);
  }

  private void addSeen(String step, StoredAnswers<T> given) {
    Mark<T> mark = marks.get(step);
    if (mark == null) {
      throw new FormatException(
          "it has answers but no mark for step " + FormatException.quote(step));
    }
    marks.put(
        step,
        new Mark<>(
            mark.standing(),
            mark.visited(),
            mark.choice(),
            mark.hiddenFields(),
            given.submitted().get(step),
            given.verified().get(step)));
  }

  private Mark<T> mark() {
    Standing standing = null;
    boolean visited = false;
    String choice = null;
    Set<String> hiddenFields = Set.of();
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "standing" -> standing = in.constant(STANDINGS);
        case "visited" -> visited = in.flag();
        case "choice" -> choice = in.text();
        case "hiddenFields" -> hiddenFields = Set.copyOf(in.texts());
        default -> in.skip();
      }
    }
    return new Mark<>(in.required(standing, "standing"), visited, choice, hiddenFields, null, null);
  }

  /** A run without detours has visited the steps of its path, so their ids can be shared. */
  private String stepAt(int index) {
    return path != null && index < path.size() ? path.get(index) : "";
  }

  private Visit visit() {
    String step = null;
    Instant entered = null;
    Instant left = null;
    Move.Cause leftBy = null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "step" -> step = in.text(stepAt(visitsRead++));
        case "entered" -> entered = in.millis();
        case "left" -> left = in.millis();
        case "leftBy" -> leftBy = in.constant(CAUSES);
        default -> in.skip();
      }
    }
    return new Visit(in.required(step, "step"), in.required(entered, "entered"), left, leftBy);
  }

  private WizardSnapshot.Timer timer() {
    int index = 0;
    Instant deadline = null;
    Duration pausedWith = null;
    for (String name = in.firstMember(); name != null; name = in.nextMember()) {
      switch (name) {
        case "index" -> index = in.integer();
        case "deadline" -> deadline = in.instant();
        case "pausedWith" -> pausedWith = in.duration();
        default -> in.skip();
      }
    }
    if (index < 0 || (deadline == null) == (pausedWith == null)) {
      throw new FormatException("its timer is neither running nor paused");
    }
    return new WizardSnapshot.Timer(index, deadline, pausedWith);
  }
}
