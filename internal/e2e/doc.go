// Package e2e tests the built command from outside: against schemas, in
// Neovim, installed as users install it, and beside other programs for speed.
// It is a module of its own so that users never download what it needs.
package e2e
