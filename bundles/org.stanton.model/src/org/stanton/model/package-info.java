/**
 * A case as its {@link org.stanton.model.Inputs}, each with a path, a unit and limits, and the
 * {@link org.stanton.model.CaseFile} that holds it.
 */
package org.stanton.model;
