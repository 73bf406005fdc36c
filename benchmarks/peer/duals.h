// LEMON's dual solution, in a form that gives the slack of any pair quickly.
#pragma once

#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include "points.h"

using Graph = lemon::SmartGraph;
using Matcher = lemon::MaxWeightedPerfectMatching<Graph, Graph::EdgeMap<Cost>>;

// The slack of a pair is Matcher::dualScale * cost - radius(a) - radius(b) + shared(a, b).
class Duals {
public:
    Duals(const Matcher& matcher, int count) : radius_(count), blossoms_(matcher.blossomNum() + 1) {
        // LEMON maximises, so it was given the costs with their signs turned.
        for (int point = 0; point < count; point++) radius_[point] = -matcher.nodeValue(Graph::nodeFromId(point));
        nest(matcher);
        for (int at = root() - 1; at >= 0; at--) {
            Blossom& blossom = blossoms_[at];
            const Blossom& parent = blossoms_[blossom.parent];
            blossom.total = parent.total + matcher.blossomValue(at);
            blossom.head = blossom.parent != root() && 2 * blossom.size > parent.size ? parent.head : at;
        }
    }

    Cost radius(int point) const { return radius_[point]; }

    // The sum of the duals of the blossoms that hold both points.
    Cost shared(int a, int b) const {
        int one = innermost_[a], other = innermost_[b];
        // A blossom comes after those inside it, so the path with the earlier head cannot hold the common one.
        while (blossoms_[one].head != blossoms_[other].head) {
            int& lower = blossoms_[one].head < blossoms_[other].head ? one : other;
            lower = blossoms_[blossoms_[lower].head].parent;
        }
        return blossoms_[std::max(one, other)].total;
    }

private:
    struct Blossom {
        int parent, size;
        int head;    // the top of its heavy path, on which each blossom has over half of its parent's points
        Cost total;  // its dual and those of the blossoms around it
    };

    // Stands for the whole input, with a dual of 0.
    int root() const { return static_cast<int>(blossoms_.size()) - 1; }

    // LEMON lists a blossom after those inside it, and all of them as ranges of one list of points.
    void nest(const Matcher& matcher) {
        std::vector<int> listed, position(radius_.size(), -1);
        auto first_point = [&](int blossom) { return Graph::id(Graph::Node(Matcher::BlossomIt(matcher, blossom))); };
        for (int at = root() - 1; at >= 0; at--) {
            if (position[first_point(at)] >= 0) continue;
            for (Matcher::BlossomIt node(matcher, at); node != lemon::INVALID; ++node) {
                position[Graph::id(Graph::Node(node))] = static_cast<int>(listed.size());
                listed.push_back(Graph::id(Graph::Node(node)));
            }
        }

        std::vector<int> latest_starting_at(listed.size(), -1);
        innermost_.assign(radius_.size(), root());
        blossoms_[root()] = {root(), 0, root(), 0};
        for (int at = 0; at < root(); at++) {
            blossoms_[at] = {root(), matcher.blossomSize(at), at, 0};
            int begin = position[first_point(at)];
            for (int place = begin; place < begin + blossoms_[at].size;) {
                if (int child = latest_starting_at[place]; child >= 0) {
                    blossoms_[child].parent = at;
                    place += blossoms_[child].size;
                } else {
                    innermost_[listed[place++]] = at;
                }
            }
            latest_starting_at[begin] = at;
        }
    }

    std::vector<Cost> radius_;
    std::vector<Blossom> blossoms_;
    std::vector<int> innermost_;
};
