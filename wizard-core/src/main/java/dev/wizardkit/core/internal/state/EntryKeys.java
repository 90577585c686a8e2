package dev.wizardkit.core.internal.state;

import dev.wizardkit.core.internal.graph.StepNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that stay with a hub's entries when others are removed. A hub makes no choice, so its
 * mark's choice holds them, as in {@code 0 2 3/4}: the keys, and the next to give out. Until an
 * entry moves there is none, and each key is its entry's index.
 */
public final class EntryKeys {
  private static final Pattern NUMBER = Pattern.compile("\\[(\\d{1,9})]");
  private static final Pattern STORED = Pattern.compile("[0-9 ]*/[0-9]{1,9}");

  private final List<Integer> keys;
  private final int next;

  private EntryKeys(List<Integer> keys, int next) {
    this.keys = keys;
    this.next = next;
  }

  static <T> EntryKeys of(State<T> state, StepNode<T> hub) {
    String stored = state.mark(hub).choice();
    List<Integer> keys = new ArrayList<>();
    int next = 0;
    if (stored != null && STORED.matcher(stored).matches()) {
      int slash = stored.indexOf('/');
      Arrays.stream(stored.substring(0, slash).split(" ", -1))
          .filter(key -> !key.isEmpty())
          .forEach(key -> keys.add(Integer.valueOf(key)));
      next = Integer.parseInt(stored.substring(slash + 1));
    }
    while (keys.size() < hub.parts.size()) {
      keys.add(next++);
    }
    return new EntryKeys(keys, next);
  }

  /**
   * The mark's choice once each entry has come from the given index, or is new if that is negative.
   */
  @Nullable String storedAfter(int[] origins) {
    int[] fresh = {next};
    int[] moved =
        Arrays.stream(origins).map(origin -> origin < 0 ? fresh[0]++ : keys.get(origin)).toArray();
    boolean plain =
        fresh[0] == moved.length && IntStream.range(0, moved.length).allMatch(i -> moved[i] == i);
    return plain
        ? null
        : Arrays.stream(moved)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "", "/" + fresh[0]));
  }

  /** The id of a step or a part, with keys in place of indexes. */
  public static <T> String permanentId(State<T> state, String id) {
    String permanent = translate(state, id, true);
    if (permanent == null) {
      throw new IllegalArgumentException("There is no entry for \"" + id + "\"");
    }
    return permanent;
  }

  /** The reverse of {@link #permanentId}; null if the entry is gone. */
  public static <T> @Nullable String currentId(State<T> state, String permanentId) {
    return translate(state, permanentId, false);
  }

  private static <T> @Nullable String translate(State<T> state, String id, boolean toKeys) {
    if (id.indexOf('[') < 0) {
      return id;
    }
    StringBuilder current = new StringBuilder();
    StringBuilder permanent = new StringBuilder();
    Matcher number = NUMBER.matcher(id);
    int done = 0;
    while (number.find()) {
      current.append(id, done, number.start());
      permanent.append(id, done, number.start());
      done = number.end();
      StepNode<T> hub = state.graph().find(current.toString());
      int given = Integer.parseInt(number.group(1));
      int index = given;
      int key = given;
      if (hub != null && hub.spec.repeat != null) {
        List<Integer> keys = of(state, hub).keys;
        index = toKeys ? given : keys.indexOf(given);
        if (index < 0 || index >= hub.parts.size()) {
          return null;
        }
        key = keys.get(index);
      }
      current.append('[').append(index).append(']');
      permanent.append('[').append(key).append(']');
    }
    return (toKeys ? permanent : current).append(id, done, id.length()).toString();
  }
}
