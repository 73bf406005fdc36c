// Looks through all pairs, with a k-d tree, for those that the sparse graph lacks.
#pragma once

#include <numeric>

#include "duals.h"

class Pricing {
public:
    struct Offer {
        Cost slack;
        int point;
        bool operator<(const Offer& other) const { return slack < other.slack; }
    };

    Pricing(const std::vector<Point>& points, const Costs& costs, const Graph& graph, const Duals& duals)
        : points_(points), costs_(costs), graph_(graph), duals_(duals), order_(points.size()) {
        std::iota(order_.begin(), order_.end(), 0);
        build(0, static_cast<int>(points.size()));
    }

    // The few new partners of a point that have the least slack, least first, if that is below the margin.
    const std::vector<Offer>& offers(int point, Cost margin) {
        offers_.clear();
        limit_ = margin;
        search(0, point);
        return offers_;
    }

private:
    static constexpr int kLeafSize = 12;
    static constexpr std::size_t kOffers = 6;

    struct Node {
        Box box;
        int begin, end;
        int second_child;  // the first follows its parent; 0 in a leaf
        int widest;        // the point with the greatest radius
        Cost unshared;     // the greatest radius(point) - shared(widest, point)
    };

    int build(int begin, int end) {
        Node node{{}, begin, end, 0, order_[begin], std::numeric_limits<Cost>::min()};
        for (int at = begin; at < end; at++) {
            node.box.add(points_[order_[at]]);
            if (duals_.radius(order_[at]) > duals_.radius(node.widest)) node.widest = order_[at];
        }
        for (int at = begin; at < end; at++)
            node.unshared = std::max(node.unshared, duals_.radius(order_[at]) - duals_.shared(node.widest, order_[at]));

        int index = static_cast<int>(nodes_.size());
        nodes_.push_back(node);
        if (end - begin <= kLeafSize) return index;
        auto axis = node.box.right - node.box.left > node.box.top - node.box.bottom ? &Point::x : &Point::y;
        int middle = (begin + end) / 2;
        std::nth_element(order_.begin() + begin, order_.begin() + middle, order_.begin() + end,
                         [&](int a, int b) { return points_[a].*axis < points_[b].*axis; });
        build(begin, middle);
        int second_child = build(middle, end);
        nodes_[index].second_child = second_child;
        return index;
    }

    // Blossoms nest, so shared(point, other) is at least shared(point, widest) or shared(widest, other).
    bool may_hold_an_offer(const Node& node, int point) const {
        Cost least_cost = costs_(points_[point], node.box.nearest_to(points_[point])) - 1;
        Cost room = Matcher::dualScale * least_cost - duals_.radius(point) - limit_;
        if (room >= duals_.radius(node.widest)) return false;
        return room < node.unshared || room < duals_.radius(node.widest) - duals_.shared(point, node.widest);
    }

    void search(int index, int point) {
        const Node& node = nodes_[index];
        if (!may_hold_an_offer(node, point)) return;
        if (node.second_child == 0) {
            for (int at = node.begin; at < node.end; at++) price(point, order_[at]);
        } else {
            search(index + 1, point);
            search(node.second_child, point);
        }
    }

    void price(int point, int other) {
        Cost slack = Matcher::dualScale * costs_(points_[point], points_[other]) - duals_.radius(point) - duals_.radius(other);
        if (other == point || slack >= limit_ || (slack += duals_.shared(point, other)) >= limit_) return;
        if (lemon::findEdge(graph_, Graph::nodeFromId(point), Graph::nodeFromId(other)) != lemon::INVALID) return;
        Offer offer{slack, other};
        offers_.insert(std::upper_bound(offers_.begin(), offers_.end(), offer), offer);
        if (offers_.size() > kOffers) offers_.pop_back();
        if (offers_.size() == kOffers) limit_ = offers_.back().slack;
    }

    const std::vector<Point>& points_;
    const Costs& costs_;
    const Graph& graph_;
    const Duals& duals_;
    std::vector<int> order_;
    std::vector<Node> nodes_;
    std::vector<Offer> offers_;
    Cost limit_ = 0;
};
