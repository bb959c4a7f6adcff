// Command arcgis-lint finds the faults in markup that ArcGIS and Calcite
// components pass over in silence.
//
//	arcgis-lint [flags] [path ...]
//	arcgis-lint rules | explain RULE | describe TAG | lsp
//
// Run arcgis-lint --help for the flags.
package main

import (
	"os"
	"runtime"
)

func main() {
	// Little stays live from one file to the next, so the collector would run
	// all the time. It counts this block, which takes no memory until touched.
	ballast := make([]byte, 16<<20)
	status := run(os.Args[1:], streams{os.Stdin, os.Stdout, os.Stderr})
	runtime.KeepAlive(ballast)
	os.Exit(status)
}
