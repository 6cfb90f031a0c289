package org.stanton.lab.piv.internal.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stanton.lab.piv.internal.stereo.Target;

class TargetFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y [m],x [m],z [m],row,column\n2,1,3,5,4\n",
        "mark,X [m],Y [m],Z [m],Column,Row\n9,1,2,3,4,5\n",
        "a [m],b [m],c [m],i,j\n1,2,3,4,5\n"
      })
  void findsColumnsByNameOrElseByOrder(String text) throws IOException {
    Target marks = TargetFile.read(Files.writeString(folder.resolve("marks.csv"), text));
    assertArrayEquals(
        new double[] {1, 2, 3, 4, 5},
        new double[] {marks.x()[0], marks.y()[0], marks.z()[0], marks.column()[0], marks.row()[0]});
  }
}
