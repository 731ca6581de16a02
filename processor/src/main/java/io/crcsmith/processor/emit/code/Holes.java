package io.crcsmith.processor.emit.code;

import java.util.Map;

/** Says what fills each hole of a {@link Template}. */
public interface Holes {
  /** Returns the value of a hole. It is asked for only when the template is written out. */
  Object hole(String name);

  /** Returns some values, and the types in {@link JavaTypes#known}. */
  static Holes of(Map<String, ?> values) {
    Holes types = JavaTypes::known;
    return types.with(values);
  }

  /** Returns these holes and some more, which take precedence. */
  default Holes with(Map<String, ?> values) {
    return name -> {
      Object value = values.get(name);
      return value == null ? hole(name) : value;
    };
  }
}
