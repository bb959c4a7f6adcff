package compose

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/arcgistempl/arcgis-templ/render/internal/jsontree"
	"github.com/arcgistempl/arcgis-templ/render/picture/internal/shapes"
)

func isRaster(layer *jsontree.Object) bool {
	return layer.Get("type") == "web-tile" || layer.Get("type") == "tile"
}

// A tileSet is cut in the way of nearly all web maps.
type tileSet struct {
	template  string
	servers   []string
	lastLevel float64
}

func (c *composer) tiles(ctx context.Context, layer *jsontree.Object) (tiles []shapes.Shape, err error) {
	v := c.view
	if v.system != webMercator {
		return nil, errors.New("its tiles are not in the map's spatial reference")
	}
	set := webTiles(layer)
	if layer.Get("type") == "tile" {
		if set, err = c.serviceTiles(ctx, layer); err != nil {
			return nil, err
		}
	}
	if err := checkImageURL(set.template); err != nil {
		return nil, err
	}
	level := min(v.grid.level, set.lastLevel)
	count := int(math.Exp2(level))
	side, corner := v.worldWidth()/float64(count), v.grid.corner
	// Whole pixels leave no seams.
	edge := func(axis, index int) float64 { return math.Round(corner[axis] + float64(index)*side) }
	index := func(axis int, at orb.Point) int { return int(math.Floor((at[axis] - corner[axis]) / side)) }
	for row := max(index(1, v.reach.Min), 0); row <= min(index(1, v.reach.Max), count-1); row++ {
		for column := index(0, v.reach.Min); column <= index(0, v.reach.Max); column++ {
			url, err := set.address(int(level), (column%count+count)%count, row)
			if err != nil {
				return nil, err
			}
			box := orb.Bound{Min: orb.Point{edge(0, column), edge(1, row)}, Max: orb.Point{edge(0, column+1), edge(1, row+1)}}
			tiles = append(tiles, &shapes.Tile{URL: url, Box: box, Angle: v.rotation})
		}
	}
	return tiles, nil
}

var (
	placeholder = regexp.MustCompile(`\{[^}]*\}`)
	serverName  = regexp.MustCompile(`(?i)\{(?:s|subDomain|(\w)-(\w)|switch:([^}]+))\}`)
)

// webTiles takes the same placeholders as tileAddress in the browser script.
func webTiles(layer *jsontree.Object) tileSet {
	set := tileSet{template: text(layer.Get("urlTemplate")), lastLevel: lastLevel}
	switch found := serverName.FindStringSubmatch(set.template); {
	case found == nil:
	case found[1] != "":
		for letter := found[1][0]; letter <= found[2][0]; letter++ {
			set.servers = append(set.servers, string(letter))
		}
	case found[3] != "":
		set.servers = strings.Split(found[3], ",")
	case len(list(layer.Get("subDomains"))) > 0:
		for _, name := range list(layer.Get("subDomains")) {
			set.servers = append(set.servers, text(name))
		}
	case found[0] == "{s}":
		set.servers = []string{"a", "b", "c"}
	}
	return set
}

func (s tileSet) address(level, column, row int) (url string, err error) {
	url = placeholder.ReplaceAllStringFunc(s.template, func(name string) string {
		switch strings.ToLower(name) {
		case "{z}", "{zoom}", "{level}":
			return strconv.Itoa(level)
		case "{x}", "{col}":
			return strconv.Itoa(column)
		case "{y}", "{row}":
			return strconv.Itoa(row)
		case "{r}", "{ratio}":
			return ""
		}
		if len(s.servers) > 0 && serverName.MatchString(name) {
			// The SDK asks the same one, and so finds the tile in the browser's cache.
			return s.servers[row%len(s.servers)]
		}
		err = fmt.Errorf("its URLTemplate has %s, which cannot be filled in", name)
		return ""
	})
	return url, cmp.Or(err, checkImageURL(url))
}

// serviceTiles asks a service how its tiles are cut, and gives the layer the service's copyright.
func (c *composer) serviceTiles(ctx context.Context, layer *jsontree.Object) (set tileSet, err error) {
	path, query, _ := strings.Cut(text(layer.Get("url")), "?")
	path = strings.TrimRight(path, "/")
	description, err := c.open(ctx, path+"?"+strings.TrimPrefix(query+"&f=json", "&"))
	if err != nil {
		return set, err
	}
	var service struct {
		CopyrightText      string
		MinScale, MaxScale float64
		TileInfo           struct {
			Rows   float64
			Origin struct{ X float64 }
			LODs   []struct{ Level, Scale float64 }
		}
	}
	if err := json.Unmarshal(description, &service); err != nil {
		return set, fmt.Errorf("its service's description: %w", err)
	}
	info := service.TileInfo
	isNear := func(a, b float64) bool { return math.Abs(a/b-1) < 1e-4 }
	if len(info.LODs) == 0 || info.Rows != rasterTileSize || !isNear(info.Origin.X, -180*metresInADegree) ||
		!isNear(info.LODs[0].Scale, firstScale/math.Exp2(info.LODs[0].Level)) {
		return set, errors.New("its service has no tiles that are cut as those of web maps are")
	}
	if always, _ := c.view.shows(number(layer.Get("minScale"), service.MinScale), number(layer.Get("maxScale"), service.MaxScale)); !always {
		return set, errors.New("the map's scale may be outside its service's range")
	}
	layer.Fill("copyright", service.CopyrightText)
	set.template = strings.TrimSuffix(path+"/tile/{z}/{y}/{x}?"+query, "?")
	set.lastLevel = min(max(info.LODs[len(info.LODs)-1].Level, 0), lastLevel)
	return set, nil
}
