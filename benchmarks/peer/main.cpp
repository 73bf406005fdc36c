// The peer of benchmarks/peer.py: an exact solver on LEMON, for an even number of points in the plane.
// It solves a sparse graph, prices all pairs against the duals, and solves again until no pair has negative slack.
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>
#include <tuple>

#include "candidates.h"
#include "pricing.h"

namespace {

using PointPairs = std::vector<std::pair<Point, Point>>;

std::vector<Point> read_points(const std::string& path) {
    std::ifstream file(path);
    if (!file) throw std::runtime_error("cannot read " + path);
    std::vector<Point> points;
    for (std::string line; std::getline(file, line);) {
        char *after_x, *after_y;
        Point point{std::strtod(line.c_str(), &after_x), std::strtod(after_x, &after_y), static_cast<int>(points.size()) + 1};
        if (after_y == after_x || *after_y != '\0' || !std::isfinite(point.x + point.y))
            throw std::runtime_error(path + ", line " + std::to_string(point.row) + ": expected two numbers");
        points.push_back(point);
    }
    if (points.size() % 2 != 0) throw std::runtime_error(path + " has an odd number of points");
    return points;
}

// By the triangle inequality, some optimum pairs coincident points with each other. Returns the rest.
std::vector<Point> pair_coincident(std::vector<Point> points, PointPairs& pairs) {
    std::sort(points.begin(), points.end(),
              [](const Point& a, const Point& b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); });
    std::vector<Point> rest;
    for (const Point& point : points) {
        if (!rest.empty() && rest.back().x == point.x && rest.back().y == point.y) {
            pairs.emplace_back(rest.back(), point);
            rest.pop_back();
        } else {
            rest.push_back(point);
        }
    }
    return rest;
}

int mate_of(const Matcher& matcher, int point) { return Graph::id(matcher.mate(Graph::nodeFromId(point))); }

// The pairs to add to the graph, or none if the duals prove the matching optimal among all pairs.
// LEMON starts afresh each time, so nearly tight pairs are added too: that saves whole rounds.
std::vector<Pair> missing_pairs(const std::vector<Point>& points, const Costs& costs, const Graph& graph,
                                const Matcher& matcher) {
    int count = static_cast<int>(points.size());
    Duals duals(matcher, count);
    Pricing pricing(points, costs, graph, duals);
    std::vector<Pair> pairs;
    bool violated = false;
    for (int point = 0; point < count; point++) {
        Cost margin = Matcher::dualScale * costs(points[point], points[mate_of(matcher, point)]) / 2;
        for (const Pricing::Offer& offer : pricing.offers(point, margin)) {
            violated |= offer.slack < 0;
            pairs.push_back(std::minmax(point, offer.point));
        }
    }
    return violated ? pairs : std::vector<Pair>();
}

// Matches distinct points, and returns the number of rounds.
int solve(std::vector<Point> points, PointPairs& pairs) {
    if (points.empty()) return 0;
    sort_along_hilbert_curve(points);
    int count = static_cast<int>(points.size());
    Costs costs(points);
    std::vector<Pair> edges = candidates(points);
    for (int round = 1;; round++) {
        std::sort(edges.begin(), edges.end());
        edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
        Graph graph;
        for (int point = 0; point < count; point++) graph.addNode();
        for (auto [a, b] : edges) graph.addEdge(Graph::nodeFromId(a), Graph::nodeFromId(b));
        Graph::EdgeMap<Cost> weights(graph);
        for (int edge = 0; edge < graph.edgeNum(); edge++)
            weights[Graph::edgeFromId(edge)] = -costs(points[edges[edge].first], points[edges[edge].second]);

        Matcher matcher(graph, weights);
        if (!matcher.run()) throw std::logic_error("the graph has no perfect matching");
        std::vector<Pair> missing = missing_pairs(points, costs, graph, matcher);
        if (missing.empty()) {
            for (int point = 0; point < count; point++)
                if (int mate = mate_of(matcher, point); point < mate) pairs.emplace_back(points[point], points[mate]);
            return round;
        }
        edges.insert(edges.end(), missing.begin(), missing.end());
    }
}

}  // namespace

int main(int argc, char** argv) try {
    if (argc != 3) throw std::runtime_error("usage: peer POINTS PAIRS");
    PointPairs pairs;
    int rounds = solve(pair_coincident(read_points(argv[1]), pairs), pairs);

    std::ofstream file(argv[2]);
    long double length = 0;
    for (const auto& [a, b] : pairs) {
        file << a.row << ',' << b.row << '\n';
        length += distance(a, b);
    }
    if (!file.flush()) throw std::runtime_error(std::string("cannot write ") + argv[2]);
    std::printf("{\"length\": %.17Lg, \"rounds\": %d}\n", length, rounds);
} catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 2;
}
