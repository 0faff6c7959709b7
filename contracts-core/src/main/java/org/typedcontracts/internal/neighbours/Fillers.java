package org.typedcontracts.internal.neighbours;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The frameworks that make an object first and fill it in afterwards, known by the frames that call
 * it.
 */
public final class Fillers {
  /**
   * @param framework the classes that may lie between the object and those that fill
   */
  private record Filler(Pattern framework, Pattern filling) {
    Filler(String framework, String filling) {
      this(Pattern.compile(framework), Pattern.compile(filling));
    }
  }

  private static final Pattern JDK = Pattern.compile("(java|jdk|sun)\\..*");
  private static final String JACKSON = "(com\\.fasterxml|tools)\\.jackson\\..*";
  private static final String SPRINGS_BINDERS =
      "org\\.springframework\\.(beans\\.(BeanWrapperImpl|BeanUtils|factory\\.annotation\\.Autowired)|boot\\.context\\.properties\\.bind\\.).*";

  /** A proxy of Hibernate's only passes an ordinary call on. */
  private static final String JPA =
      "org\\.hibernate\\.(?!proxy\\.).*|org\\.eclipse\\.persistence\\..*|.*\\$Hibernate(AccessOptimizer|Instantiator).*";

  private static final Filler DESERIALIZERS = new Filler(JACKSON, ".*\\.deser\\..*");

  private static final List<Filler> ALL =
      List.of(DESERIALIZERS, new Filler(JPA, JPA), new Filler(SPRINGS_BINDERS, SPRINGS_BINDERS));

  private Fillers() {}

  /**
   * Whether Jackson is reading, however far down the stack. JPA's frames would say nothing there:
   * whole transactions run above them.
   */
  public static boolean isDeserializing(List<StackWalker.StackFrame> callers) {
    return callers.stream()
        .map(StackWalker.StackFrame::getClassName)
        .filter(DESERIALIZERS.framework().asMatchPredicate())
        .anyMatch(DESERIALIZERS.filling().asMatchPredicate());
  }

  /** Whether a call comes straight from one of them. The frames are innermost first. */
  public static boolean make(List<StackWalker.StackFrame> callers) {
    return ALL.stream()
        .anyMatch(
            filler ->
                callers.stream()
                    .map(StackWalker.StackFrame::getClassName)
                    .filter(JDK.asMatchPredicate().negate())
                    .takeWhile(filler.framework().asMatchPredicate())
                    .anyMatch(filler.filling().asMatchPredicate()));
  }
}
