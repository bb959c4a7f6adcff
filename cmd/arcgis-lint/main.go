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
	"runtime/debug"
	"sync/atomic"
	"time"
)

// Little stays live from one file to the next, so in a long run the collector
// would run all the time. It counts this block, which takes no memory untouched.
var ballast atomic.Pointer[[16 << 20]byte]

func main() {
	// A short run is best without any collection, and making the ballast starts one.
	if os.Getenv("GOGC") == "" {
		usual := debug.SetGCPercent(800)
		time.AfterFunc(50*time.Millisecond, func() {
			ballast.Store(new([16 << 20]byte))
			debug.SetGCPercent(usual)
		})
	}
	os.Exit(run(os.Args[1:], streams{os.Stdin, os.Stdout, os.Stderr}))
}
