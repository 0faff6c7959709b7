package org.typedcontracts.aspects;

import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.EnsuresOnThrow;
import org.typedcontracts.Requires;
import org.typedcontracts.runtime.v1.Woven;

/**
 * Where the checks go. Woven code calls advice by a name that holds its position and a hash of its
 * pointcut's text. So advice keeps both, and a change goes into the pointcuts here.
 */
final class Pointcuts {
  private Pointcuts() {}

  /**
   * Code that is left alone: compiled clauses, inside which nothing is checked anyway, and classes
   * that frameworks generate. Wildcards stand for types that may not be on the class path.
   */
  pointcut generated():
      within(org.typedcontracts.runtime.v1.Clauses+)
      || within(org.typedcontracts.runtime.v2.Clauses+)
      || within(org.typedcontracts.runtime.v3.Clauses+)
      || within(java.lang.reflect.Proxy+)
      || within(org..SpringProxy+)
      || within(org..cglib..FastClass+)
      || within(org..HibernateProxy+)
      || within(org..mockito..MockAccess+);

  /**
   * A signature pattern matches in every subtype of a type that has the method, which a "+" after
   * an annotated type does not. Object's final methods have no contract, and wait() must not be
   * inside a check.
   *
   * <p>The weaver loses sight of a generic interface above a generic type that only inherits the
   * method. It still sees the method's annotations.
   */
  pointcut virtualCall():
      (call(!static !private * (@Contracted *).*(..))
          || call(@(Requires || Requires.List || Ensures || Ensures.List
              || EnsuresOnThrow || EnsuresOnThrow.List) !static !private * *(..)))
      && !call(final * Object.*(..))
      && !generated();

  /** It needs no marker: without the processor nobody has reported that one is missing. */
  pointcut methodWithContract():
      execution(@(Requires || Requires.List || Ensures || Ensures.List
          || EnsuresOnThrow || EnsuresOnThrow.List) !synthetic * *(..));

  pointcut instanceBody():
      (execution(!private !synthetic * (@Contracted *).*(..)) || methodWithContract())
      && execution(!static * *(..))
      && !generated();

  pointcut staticBody(): methodWithContract() && execution(static * *(..));

  pointcut body(): instanceBody() || staticBody();

  pointcut mayNeedRedirect():
      instanceBody()
      && execution(@Woven * *(..)) 
      && !execution(@ExactRedirects.Exact * *(..));

  /** Fires only for the first constructor that is entered in each class. */
  pointcut beforeSuper():
      preinitialization(@(Requires || Requires.List) new(..))
      || preinitialization((@Contracted * && java.lang.Record+).new(..));

  /**
   * Fires for every constructor, those reached through this(...) included. A record's may have its
   * precondition on the components.
   */
  pointcut constructorBody():
      execution(@(Requires || Requires.List || Ensures || Ensures.List) new(..))
      || execution((@Contracted * && java.lang.Record+).new(..));

  /** Interfaces have this join point too, in each class that implements them. */
  pointcut construction():
      (initialization((@Contracted * && !is(InterfaceType)).new(..))
          || initialization(@(Requires || Requires.List || Ensures || Ensures.List) new(..)))
      && !generated();

  
}
