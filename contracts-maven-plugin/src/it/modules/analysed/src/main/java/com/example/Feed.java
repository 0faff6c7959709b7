package com.example;

import java.io.IOException;
import java.io.InputStream;
import org.typedcontracts.Contracted;
import org.typedcontracts.Ensures;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

@Contracted
@Invariant("taken >= 0")
public class Feed {
  private int taken;

  /** This has the one bug that SpotBugs must find: it ignores how many bytes were read. */
  @Requires("size > 0")
  @Ensures("taken == old(taken) + size")
  public byte[] take(InputStream in, int size) throws IOException {
    byte[] bytes = new byte[size];
    in.read(bytes);
    taken += size;
    return bytes;
  }
}
