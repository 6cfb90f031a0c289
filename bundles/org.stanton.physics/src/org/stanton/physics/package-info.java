/** What all calculations share: cancellation, failure, and numbers written for people. */
package org.stanton.physics;
