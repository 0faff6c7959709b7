package com.example;

import static org.testng.Assert.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.testng.annotations.Test;

public class DoorTest {
  @Test
  public void theContractIsThatOfTheLatestEdit() {
    assertEquals(
        IntStream.range(0, 3)
            .filter(new Porter()::opens)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining("+")),
        System.getProperty("accepted"));
  }
}
