package org.typedcontracts.internal.released;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.typedcontracts.internal.plan.InheritedContract;
import org.typedcontracts.internal.view.Declaration;
import org.typedcontracts.internal.view.Kind;
import org.typedcontracts.runtime.v3.Call;

/** The member of clauses that take their values boxed, and the contract that they inherit. */
final class BoxedMember {
  private final Class<?>[] parameters;
  private final Class<?> result;
  private final Supplier<Declaration> owner;
  private volatile @Nullable InheritedContract inherited;

  /** The member is null for an invariant. Its declaration is not there until the clauses are. */
  BoxedMember(@Nullable Executable member, Supplier<Declaration> owner) {
    parameters = member == null ? new Class<?>[0] : member.getParameterTypes();
    result = member instanceof Method method ? method.getReturnType() : void.class;
    this.owner = owner;
  }

  @Nullable Object[] arguments(Call call) {
    return call.boxedArguments(parameters);
  }

  @Nullable Object outcome(Call call) {
    return call.boxedAt(Call.OUTCOME, call.hasThrown() ? Exception.class : result);
  }

  /** The call that such values stand for. */
  Call call(@Nullable Object self, @Nullable Object[] arguments, @Nullable Object outcome) {
    Call call = Call.of(self, arguments);
    if (outcome instanceof Exception thrown && owner.get().kind() == Kind.ON_THROW) {
      call.threw(thrown);
    } else {
      call.returned(Call.bitsOf(outcome), outcome);
    }
    return call;
  }

  /** The arguments, given as the six of format 1. */
  @Nullable Object[] gather(@Nullable Object... six) {
    return FormatOneCheck.gather(parameters.length, six);
  }

  InheritedContract inherited() {
    InheritedContract known = inherited;
    if (known == null) {
      known = InheritedContract.of(owner.get());
      inherited = known;
    }
    return known;
  }
}
