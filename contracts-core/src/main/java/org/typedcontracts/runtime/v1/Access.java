package org.typedcontracts.runtime.v1;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;

/**
 * Reaches members that a clause may name and the generated class may not.
 *
 * <p>It grants nothing: all access derives from the lookup that the generated class passes in.
 * Classes are given by binary name, because they may be private too. In the type of every handle,
 * references are erased to {@code Object}.
 */
public final class Access {
  /** How a handle uses its member. */
  public enum Use {
    /** Reads an instance field. */
    GET,
    /** Reads a static field. */
    GET_STATIC,
    /** Calls an instance method. */
    CALL,
    /** Calls a static method. */
    CALL_STATIC,
    /** Calls a method as {@code super.m()} does. */
    CALL_SUPER,
    /** Calls a constructor. */
    CREATE
  }

  private Access() {}

  /**
   * A handle on a field or method.
   *
   * @param host the class in whose body the access would be legal
   * @param site the class in which the member is looked up
   * @param descriptor a method descriptor; for a field, that of its getter
   */
  public static MethodHandle member(
      Lookup caller, Use use, String host, String site, String name, String descriptor) {
    try {
      Lookup lookup = MethodHandles.privateLookupIn(type(caller, host), caller);
      Class<?> owner = type(caller, site);
      MethodType type =
          MethodType.fromMethodDescriptorString(descriptor, caller.lookupClass().getClassLoader());
      return erased(
          switch (use) {
            case GET -> lookup.findGetter(owner, name, type.returnType());
            case GET_STATIC -> lookup.findStaticGetter(owner, name, type.returnType());
            case CALL -> lookup.findVirtual(owner, name, type);
            case CALL_STATIC -> lookup.findStatic(owner, name, type);
            case CREATE -> lookup.findConstructor(owner, type);
            case CALL_SUPER -> lookup.findSpecial(owner, name, type, lookup.lookupClass());
          });
    } catch (ReflectiveOperationException | TypeNotPresentException e) {
      throw unreachable(site + "." + name, e);
    }
  }

  /**
   * A handle from an instance of an inner class to its enclosing instance. If javac has dropped
   * that reference, the handle throws a {@link LinkageError} that says so.
   */
  public static MethodHandle enclosing(Lookup caller, String inner) {
    Class<?> type = type(caller, inner);
    for (Field field : type.getDeclaredFields()) {
      if (field.isSynthetic() && field.getName().startsWith("this$")) {
        try {
          return erased(MethodHandles.privateLookupIn(type, caller).unreflectGetter(field));
        } catch (IllegalAccessException e) {
          throw unreachable("the enclosing instance of " + inner, e);
        }
      }
    }
    LinkageError dropped =
        new LinkageError(
            "A contract of "
                + inner
                + " reads its enclosing instance, which javac dropped because the class never uses"
                + " it. Move the expression into a private boolean method of that class.");
    return MethodHandles.dropArguments(
        MethodHandles.throwException(Object.class, LinkageError.class).bindTo(dropped),
        0,
        Object.class);
  }

  /** The class with this binary name, as the caller sees it; it is not initialized. */
  public static Class<?> type(Lookup caller, String name) {
    try {
      return Class.forName(name, false, caller.lookupClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      throw unreachable(name, e);
    }
  }

  /** Throws {@code thrown} as it is, checked or not. Write {@code throw Access.rethrow(t)}. */
  @SuppressWarnings("unchecked") // Erasure is the point: the cast checks nothing.
  public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }

  private static MethodHandle erased(MethodHandle handle) {
    return handle.asFixedArity().asType(handle.type().erase());
  }

  // An Error, because an Exception would count as a false clause and blame the wrong party.
  private static LinkageError unreachable(String what, Exception cause) {
    return new LinkageError(
        "A contract cannot reach " + what + ". Rebuild its module from clean.", cause);
  }
}
