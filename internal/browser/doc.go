// Package browser tests what the renderer writes, and what the linter's rules
// claim, against Esri's npm packages in real browsers. The run scripts beside
// this file install what the tests need and run them.
//
// It is a module of its own, so that no user of the toolkit downloads a browser driver.
package browser
