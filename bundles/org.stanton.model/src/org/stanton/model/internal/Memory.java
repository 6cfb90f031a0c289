package org.stanton.model.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/**
 * The last few costly values that were worked out for a case. It rides on the case, and its copies
 * share it, so that the points of a study need not each work them out. Thread-safe.
 */
public final class Memory extends AdapterImpl {
  private static final int MOST = 16;
  private final Map<Object, Object> values;

  private Memory(Map<Object, Object> values) {
    this.values = values;
  }

  /** Gives the case a memory, unless it has one. */
  public static void attachTo(EObject root) {
    if (of(root).getTarget() == null) {
      root.eAdapters().add(new Memory(new ConcurrentHashMap<>()));
    }
  }

  /** The memory of a case; empty and unattached if it has none. */
  public static Memory of(EObject root) {
    for (Adapter adapter : root.eAdapters()) {
      if (adapter instanceof Memory memory) {
        return memory;
      }
    }
    return new Memory(new ConcurrentHashMap<>());
  }

  /** Lets a copy of the case use the same values. */
  public void shareWith(EObject copy) {
    copy.eAdapters().add(new Memory(values));
  }

  /** A thread-safe value that follows from its key alone. */
  public <T> T recall(Object key, Class<T> type, Supplier<T> work) {
    Object known = values.get(key);
    if (type.isInstance(known)) {
      return type.cast(known);
    }
    if (values.size() >= MOST) {
      values.clear();
    }
    T value = work.get();
    values.put(key, value);
    return value;
  }
}
