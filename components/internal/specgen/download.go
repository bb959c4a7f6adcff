package main

import (
	"archive/tar"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const (
	manifestFile      = "dist/docs/api.json"
	luminaLoaderFile  = "dist/loader.js"
	stencilLoaderFile = "dist/esm/loader.js"
	stencilDocsFile   = "dist/extras/docs-json.json"
	stencilTypesFile  = "dist/types/components.d.ts"
)

// download returns the files of a package by name. Only those that keep
// accepts have their text.
func download(pin string, keep func(name string) bool) (map[string]string, error) {
	cache, err := os.UserCacheDir()
	if err != nil {
		return nil, err
	}
	cache = filepath.Join(cache, "arcgis-templ", "npm")
	tarball := filepath.Join(cache, strings.NewReplacer("/", "-", "@", "-").Replace(pin[1:])+".tgz")
	if _, err := os.Stat(tarball); err != nil {
		if err := os.MkdirAll(cache, 0o750); err != nil {
			return nil, err
		}
		pack := exec.CommandContext(context.Background(), "npm", "pack", "--loglevel=error", pin)
		pack.Dir, pack.Stderr = cache, os.Stderr
		if err := pack.Run(); err != nil {
			return nil, fmt.Errorf("npm pack: %w", err)
		}
	}
	files, err := unpack(tarball, keep)
	if err != nil {
		return nil, fmt.Errorf("reading %s: %w", tarball, err)
	}
	return files, nil
}

func unpack(tarball string, keep func(name string) bool) (map[string]string, error) {
	file, err := os.Open(tarball)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	unzipped, err := gzip.NewReader(file)
	if err != nil {
		return nil, err
	}
	files := map[string]string{}
	for archive := tar.NewReader(unzipped); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return files, nil
		} else if err != nil {
			return nil, err
		}
		name := strings.TrimPrefix(header.Name, "package/")
		files[name] = ""
		if keep(name) {
			text, err := io.ReadAll(archive)
			if err != nil {
				return nil, err
			}
			files[name] = string(text)
		}
	}
}

func describesElements(name string) bool {
	switch name {
	case packageFile, manifestFile, luminaLoaderFile, stencilLoaderFile, stencilDocsFile, stencilTypesFile:
		return true
	}
	return isSource(name) || strings.HasPrefix(name, "dist/components/") && strings.HasSuffix(name, ".js")
}

// isSource picks a package's stylesheets and one build of its scripts.
func isSource(name string) bool {
	if strings.HasSuffix(name, ".css") {
		return strings.Count(name, "/") == 2 && strings.HasPrefix(name, "dist/")
	}
	return strings.HasSuffix(name, ".js") && (strings.HasPrefix(name, "dist/esm/") || strings.HasPrefix(name, "dist/chunks/") ||
		strings.HasPrefix(name, "dist/components/") && strings.Count(name, "/") > 2)
}
