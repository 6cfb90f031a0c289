/** Reads tables as labs and spreadsheets save them. Start at {@link org.stanton.data.Tables}. */
package org.stanton.data;
