package org.typedcontracts.internal.audit.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed object, whose members must have the types that they are asked for in. */
record JsonObject(Map<?, ?> members) {
  static JsonObject of(@Nullable Object value) throws UnreadableException {
    if (value instanceof Map<?, ?> map) {
      return new JsonObject(map);
    }
    throw UnreadableException.damaged("expected an object");
  }

  boolean has(String name) {
    return members.containsKey(name);
  }

  List<String> names() {
    return members.keySet().stream().map(String.class::cast).toList();
  }

  String string(String name) throws UnreadableException {
    return as(String.class, members.get(name), name);
  }

  boolean flag(String name) throws UnreadableException {
    return as(Boolean.class, members.get(name), name);
  }

  long count(String name) throws UnreadableException {
    long count = as(Long.class, members.get(name), name);
    if (count < 0) {
      throw UnreadableException.damaged("\"" + name + "\" is negative");
    }
    return count;
  }

  JsonObject object(String name) throws UnreadableException {
    return new JsonObject(as(Map.class, members.get(name), name));
  }

  List<String> strings(String name) throws UnreadableException {
    List<String> strings = new ArrayList<>();
    for (Object element : as(List.class, members.get(name), name)) {
      strings.add(as(String.class, element, name));
    }
    return strings;
  }

  List<JsonObject> objects(String name) throws UnreadableException {
    List<JsonObject> objects = new ArrayList<>();
    for (Object element : as(List.class, members.get(name), name)) {
      objects.add(new JsonObject(as(Map.class, element, name)));
    }
    return objects;
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String name)
      throws UnreadableException {
    if (value == null || !type.isInstance(value)) {
      throw UnreadableException.damaged("\"" + name + "\" is missing or of the wrong type");
    }
    return type.cast(value);
  }
}
