/** The source and range of a formula as data, and the warnings that leaving the range gives. */
package org.stanton.physics.validity;
