// Package released tests that what users stored with a release still opens. The
// fixtures are in testdata/released, a folder for each released commit.
package released
