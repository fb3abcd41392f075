/** A worked example of a plug-in: an analysis with its view, a law and an importer. */
package com.example.spares;
