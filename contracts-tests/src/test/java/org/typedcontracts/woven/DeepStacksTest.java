package org.typedcontracts.woven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.typedcontracts.support.Expect.passes;
import static org.typedcontracts.support.Expect.violates;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.testng.annotations.Test;
import org.typedcontracts.Contracted;
import org.typedcontracts.Invariant;
import org.typedcontracts.Requires;

/**
 * On a stack that grows and shrinks at random, an invariant rests exactly for the objects in it.
 */
public class DeepStacksTest {
  @Contracted
  @Invariant("sound")
  static class Room {
    boolean sound = true;

    void visit(Runnable inside) {
      inside.run();
    }

    void look() {}

    @Requires("inside != null")
    static void corridor(Runnable inside) {
      inside.run();
    }
  }

  private static final class Walk {
    final Random random = new Random(6);
    final List<Room> rooms = Stream.generate(Room::new).limit(150).toList();
    final List<Room> entered = new ArrayList<>();
    int depth;
    int goal;
    int goalsLeft = 40;
    int deepest;

    void step() {
      deepest = Math.max(deepest, depth);
      while (goalsLeft > 0 && depth <= goal) {
        if (depth == goal) {
          probe();
          goalsLeft--;
          goal = random.nextInt(200);
        } else {
          descend();
        }
      }
    }

    void descend() {
      depth++;
      if (random.nextInt(5) == 0) {
        Room.corridor(this::step);
      } else {
        Room room = rooms.get(random.nextInt(rooms.size()));
        entered.add(room);
        room.visit(this::step);
        entered.remove(entered.size() - 1);
      }
      depth--;
    }

    void probe() {
      for (int time = 0; time < 12; time++) {
        Room room = rooms.get(random.nextInt(rooms.size()));
        room.sound = false;
        if (entered.contains(room)) {
          passes(() -> room.look());
        } else {
          violates("sound", () -> room.look());
        }
        room.sound = true;
      }
    }
  }

  @Test
  public void theVerdictsMatchAListOfTheObjectsEntered() throws Exception {
    Walk walk = new Walk();
    FutureTask<Void> task = new FutureTask<>(walk::step, null);
    new Thread(null, task, "new and large stack", 16_000_000).start();
    task.get();
    assertThat(walk.deepest).isGreaterThan(150);
  }
}
