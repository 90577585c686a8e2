package dev.wizardkit.forms.swing.internal.widget;

import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Hands out access keys, so that no two controls on a step share one. */
public final class Mnemonics {
  private static final List<Pattern> CANDIDATES =
      List.of(Pattern.compile("(?<!\\p{L})[A-Za-z]"), Pattern.compile("[A-Za-z0-9]"));

  private final Map<String, Integer> onEveryStep = new HashMap<>();
  private final Map<String, Integer> onThisStep = new HashMap<>();
  private String stepId = "";

  /** A key for a button that all steps share. */
  public int reserve(String label) {
    return onEveryStep.computeIfAbsent(label, this::free);
  }

  /** The same key each time for one owner; 0 if all of the label's letters are taken. */
  public int pick(String step, String owner, String label) {
    if (!step.equals(stepId)) {
      stepId = step;
      onThisStep.clear();
    }
    int key = onThisStep.containsKey(owner) ? onThisStep.get(owner) : free(label);
    if (key != KeyEvent.VK_UNDEFINED) {
      onThisStep.put(owner, key);
    }
    return key;
  }

  private int free(String label) {
    return CANDIDATES.stream()
        .flatMap(pattern -> pattern.matcher(label).results())
        .map(letter -> KeyEvent.getExtendedKeyCodeForChar(letter.group().charAt(0)))
        .filter(key -> !onEveryStep.containsValue(key) && !onThisStep.containsValue(key))
        .findFirst()
        .orElse(KeyEvent.VK_UNDEFINED);
  }
}
