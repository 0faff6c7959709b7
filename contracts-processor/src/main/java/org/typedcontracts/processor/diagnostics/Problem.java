package org.typedcontracts.processor.diagnostics;

import java.util.Locale;
import javax.tools.Diagnostic;

/** The catalogue of diagnostics. Each says what is wrong and what to do. */
public enum Problem {
  NOT_CONTRACTED("%s declares a contract but is not @Contracted. Add @Contracted to it."),
  COMPACT_FILE(
      "The class of a compact source file cannot be @Contracted. Put the code into a class: @Contracted class %s { ... }"),
  LOST_ON_COMPONENT(
      "javac drops the postcondition of the component %1$s, since its accessor is written out. Move it to the method %1$s()."),
  NOT_BELOW_TARGET(
      "%s is @ContractsFor(%s), so make it an interface or an abstract class that directly extends or implements that type."),
  NARROWER_THAN_TARGET(
      "%s must speak of every %s. Give it the same type parameters, with the same bounds, and pass them on."),
  NARROWER_RESULT("%s must return what it does in %s. State a narrower result in @Ensures."),
  NOT_IN_TARGET("%s is not a method of %s. Correct its name or parameters; make a helper static."),
  NOT_DISPATCHED(
      "%s cannot have a contract for %s, since it is final, static, private or a constructor. Call it from a @Contracted class of your own."),
  OUTSIDE_TYPE_EXTENDED(
      "%s only holds contracts, and nothing may extend or implement it. Extend its target."),
  LOCAL_TYPE(
      "A contract in %s cannot be compiled. Declare it on a supertype, or make this a member or"
          + " top-level class."),
  NATIVE_METHOD(
      "A native method has no body to check. Put the contract on a Java method that calls it."),
  ANNOTATION_TYPE(
      "An annotation type cannot have contracts. Put them on the code that reads the annotation."),
  EMPTY("The clause is empty. Write a boolean expression, or remove it."),
  TOO_LONG("The clause is longer than %d characters. Move it into a private boolean method."),
  TOO_DEEP("The clause nests deeper than %d levels. Move it into a private boolean method."),
  SYNTAX("The clause is not a Java expression: %s."),
  SIDE_EFFECT("A clause must not assign, increment or decrement. To compare, write ==."),
  UNKNOWN_NAME("Cannot find %s.%s"),
  UNRESOLVED_TYPE("The contract depends on %s, which cannot be resolved. Fix that first."),
  MISPLACED_RESULT("result exists only in @Ensures of a method that returns a value."),
  RESULT_CLASH("%s is both a parameter and the outcome of the method. Rename the parameter."),
  HIDDEN_FIELD("There is no %1$s here. For the field of that name, write this.%1$s."),
  MISPLACED_THROWN("thrown exists only in @EnsuresOnThrow."),
  MISPLACED_OLD(
      "old() exists only in @Ensures and @EnsuresOnThrow. For a method of that name, write"
          + " this.old(...)."),
  OLD_ARGUMENTS(
      "old() takes exactly one expression. For a method of that name, write this.old(...)."),
  NOT_ON_ENTRY("old() is evaluated on entry, when %s does not exist yet. Move it out of old()."),
  MISPLACED_INHERITED(
      "Constructors and static methods inherit no contract. Remove inherited() from the clause."),
  INHERITED_ARGUMENTS(
      "inherited() takes no arguments. For a method of that name, write this.inherited(...)."),
  NOT_CONSTRUCTED(
      "%s needs the object, which does not exist on entry to its constructor. Use the parameters,"
          + " or check it in @Ensures outside old()."),
  STATIC_CONTEXT(
      "%s needs an instance, and there is none here. Use a parameter or a static member."),
  DROPPED_ENCLOSING(
      "%s never uses its enclosing instance, so javac drops it. Move the expression into a private"
          + " boolean method of that class."),
  INEXPRESSIBLE("A clause cannot %s. Move the expression into a private boolean method."),
  TYPE_ERROR(
      "The clause does not compile as a boolean expression; javac gives the reason in %s. If it is"
          + " valid Java, move it into a private boolean method."),
  OLD_RELEASE(
      "The clauses of %s need a Java release of %d or newer. Raise javac's --release, or Maven's maven.compiler.release; the checks themselves run on Java 17 or newer."),
  UNWRITABLE("Cannot write %s: %s. Check the output directory and rebuild from clean."),
  UNMARKED_IMPLEMENTER(
      Diagnostic.Kind.WARNING,
      "%s gets an invariant from %s but is not @Contracted, so its constructors and its own methods"
          + " are not checked. Add @Contracted to it."),
  PLAIN_METHOD(
      Diagnostic.Kind.WARNING,
      "%1$s inherits %2$s from a type without contracts and is not @Contracted, so calls through %1$s are not checked. Add @Contracted to it."),
  OBSCURE_OVERRIDE(
      Diagnostic.Kind.WARNING,
      "The weaver may not see that %2$s overrides a contracted method, and leave calls through %1$s unchecked. Add @Contracted to %1$s."),
  OUTSIDE_CALLS_UNWOVEN(
      Diagnostic.Kind.WARNING,
      "Calls to the targets of @ContractsFor types, such as %s, are woven only by contracts-maven-plugin and by the agent. Use the plugin; or, if the agent will run or only the search is used, give javac -Atypedcontracts.linked."),
  DROPPED_INVARIANT(
      Diagnostic.Kind.NOTE,
      "The invariant of %s replaces %s. To keep that, add the clause \"inherited()\"; if this is meant, add @SuppressWarnings(\"contracts\")."),
  LOCAL_GAP(Diagnostic.Kind.NOTE, "%s%s"),
  PLAIN_LAMBDA(
      Diagnostic.Kind.NOTE,
      "The contract of %s is not checked when this lambda is called as a %s, or by code that is not woven. A class would be checked for every caller."),
  UNADVISED_CALL(
      Diagnostic.Kind.NOTE,
      "If the receiver is a lambda, %s is not checked here: neither a method reference nor the initializer of an interface's field can be woven. Make the call in a lambda or a method."),
  NEEDS_JAVAC(
      Diagnostic.Kind.WARNING,
      "The contracts of %s were not compiled, because clauses need javac. Build with javac first"
          + " (in an IDE, delegate the build to Maven or Gradle) and keep its generated sources.");

  private final Diagnostic.Kind severity;
  private final String template;

  Problem(String template) {
    this(Diagnostic.Kind.ERROR, template);
  }

  Problem(Diagnostic.Kind severity, String template) {
    this.severity = severity;
    this.template = template;
  }

  public Diagnostic.Kind severity() {
    return severity;
  }

  public String message(Object... details) {
    return String.format(Locale.ROOT, template, details);
  }
}
