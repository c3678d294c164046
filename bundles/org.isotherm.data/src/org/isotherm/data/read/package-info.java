/** What the readers share: buffers, batches, and folders of like files. */
package org.isotherm.data.read;
