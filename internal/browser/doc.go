// Package browser tests what the renderer writes, and what the linter's rules
// claim, against Esri's npm packages in Chromium. The run script beside this
// file installs what the tests need and runs them.
//
// It is a module of its own, so that no user of the toolkit downloads a browser driver.
package browser
