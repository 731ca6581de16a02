package io.crcsmith.processor.read;

import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;

/** Finds {@code @SuppressWarnings("crcsmith")}, which compilers leave to a processor to obey. */
final class Suppressions {
  private static final String KEY = "crcsmith";

  private Suppressions() {}

  /** Returns whether the element has the annotation, or a type around it has. */
  static boolean cover(Element element) {
    for (Element outer = element; outer != null; outer = outer.getEnclosingElement()) {
      for (AnnotationMirror mirror : outer.getAnnotationMirrors()) {
        if (SpecReader.is(mirror, SuppressWarnings.class)
            && mirror.getElementValues().values().stream().anyMatch(Suppressions::hasKey)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasKey(AnnotationValue value) {
    return value.getValue() instanceof List<?> items
        ? items.stream().anyMatch(item -> hasKey((AnnotationValue) item))
        : KEY.equals(value.getValue());
  }
}
