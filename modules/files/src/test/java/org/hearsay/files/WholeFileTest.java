package org.hearsay.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.hearsay.BadInputException;
import org.junit.jupiter.api.Test;

class WholeFileTest extends OnFiles {
    @Test
    void makesFoldersAndReplacesTheOldFile() {
        Path output = folder.resolve("new/table.csv");
        WholeFile.write(output, "old");
        WholeFile.writeText(output, out -> out.write("new"));
        assertThat(output).hasContent("new");
        assertThat(output.getParent().toFile().list()).containsExactly("table.csv");
    }

    @Test
    void leavesTheOldFileAndNoDraftWhenWritingFails() {
        Path output = file("old");
        assertThatThrownBy(() -> WholeFile.write(output, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("data: No space left on device.");
        assertThat(output).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("data");
    }

    @Test
    void knowsTheInputUnderAnotherName() {
        Path input = file("1 2");
        assertThatThrownBy(() -> WholeFile.checkNotInput(folder.resolve("./data"), input))
                .hasMessageContaining("overwrite the input");
    }
}
