/** The last step in building the runnable jar. It is shipped in neither jar. */
package org.raceway.packaging;
