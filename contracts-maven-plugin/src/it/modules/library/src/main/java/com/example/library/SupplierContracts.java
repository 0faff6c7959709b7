package com.example.library;

import java.util.function.IntSupplier;
import org.typedcontracts.ContractsFor;
import org.typedcontracts.Ensures;

@ContractsFor(IntSupplier.class)
interface SupplierContracts extends IntSupplier {
  @Override
  @Ensures("result >= 0")
  int getAsInt();
}
