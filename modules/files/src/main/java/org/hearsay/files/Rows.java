package org.hearsay.files;

import java.io.Closeable;
import java.io.IOException;

/** One pass over the rows of a text file or a sheet. */
interface Rows extends Closeable {
    /** Fills the row with the next one, which may be blank, or returns false at the end. */
    boolean next(Row row) throws IOException;
}
