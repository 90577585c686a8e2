package dev.wizardkit.core.internal.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Tells which row of a changed list is which of the old one. */
public final class RowMatch {
  public static final int GONE = -1;

  private RowMatch() {}

  /**
   * The new place of each old row. If rows {@code mayMove}, they are recognised by their content,
   * and otherwise by their place.
   */
  public static int[] places(List<?> old, List<?> rows, boolean mayMove) {
    int[] place = new int[old.size()];
    Arrays.setAll(
        place,
        i -> i < rows.size() && (!mayMove || Values.same(old.get(i), rows.get(i))) ? i : GONE);
    BitSet taken = new BitSet();
    Arrays.stream(place).filter(row -> row != GONE).forEach(taken::set);
    for (int i = 0; i < place.length; i++) {
      for (int j = taken.nextClearBit(0);
          place[i] == GONE && j < rows.size();
          j = taken.nextClearBit(j + 1)) {
        if (Values.same(old.get(i), rows.get(j))) {
          place[i] = j;
          taken.set(j);
        }
      }
    }
    // Where no row was lost, one that differs was edited in its place.
    for (int i = 0; i < place.length && rows.size() >= place.length; i++) {
      if (place[i] == GONE && !taken.get(i)) {
        place[i] = i;
      }
    }
    return place;
  }
}
