package dev.wizardkit.forms.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the results of a pure function, and forgets them all when it is full. A page asks it
 * hundreds of times, so a hit must not cost the bookkeeping of an eviction policy. Thread-safe.
 */
public final class BoundedCache<K, V> {
  static final int MAX_TEXT_LENGTH = 200;

  private final Map<K, V> known = new ConcurrentHashMap<>();
  private final int maxSize;
  private final Function<K, V> function;

  public BoundedCache(int maxSize, Function<K, V> function) {
    this.maxSize = maxSize;
    this.function = function;
  }

  /** For results that take more than the key to compute, though nothing else decides them. */
  public BoundedCache(int maxSize) {
    this(
        maxSize,
        key -> {
          throw new IllegalStateException("This cache has no function of its own");
        });
  }

  public V get(K key) {
    return get(key, function);
  }

  public V get(K key, Function<K, V> compute) {
    V value = known.get(key);
    if (value == null) {
      value = compute.apply(key);
      put(key, value);
    }
    return value;
  }

  public void put(K key, V value) {
    if (known.size() >= maxSize) {
      known.clear();
    }
    known.put(key, value);
  }

  /** For a function of a text that a client may have sent. A long one is not kept. */
  public static <V> Function<String, V> ofTexts(int maxSize, Function<String, V> function) {
    BoundedCache<String, V> cache = new BoundedCache<>(maxSize, function);
    return text -> text.length() > MAX_TEXT_LENGTH ? function.apply(text) : cache.get(text);
  }
}
